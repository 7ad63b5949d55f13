/** What the store needs from a reply to `INFO`. A managed Redis may leave any field out. */
export interface ServerInfo {
  /** Changes whenever the server may have lost data. */
  identity: string | undefined
  isReplica: boolean
  evictionPolicy: string | undefined
}

export function parseInfo(text: string): ServerInfo {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(text)?.[1]
  const runId = field('run_id') ?? ''
  // A master that is demoted and promoted again keeps its run id, but each promotion sets
  // master_replid2. Unlike master_replid, it stays put when the first replica attaches.
  const promotion = field('master_replid2') ?? ''
  return {
    identity: /[^0]/.test(runId) ? `${runId}/${promotion}` : undefined,
    isReplica: field('role') === 'slave',
    evictionPolicy: field('maxmemory_policy'),
  }
}

/** Makes a function that warns, once, of a policy that evicts. Entries expire, so `volatile-*` does too. */
export function evictionWarning(): (info: ServerInfo) => void {
  let warned = false
  return ({ evictionPolicy }) => {
    if (warned || evictionPolicy === undefined || evictionPolicy === 'noeviction') return
    warned = true
    process.emitWarning(
      `Redis has maxmemory-policy ${evictionPolicy}: when full it forgets spent proofs, ` +
        'which can then be replayed. Set it to noeviction.',
      { code: 'EPOP_REDIS_EVICTION' },
    )
  }
}
