/** What the store needs from a reply to `INFO`. A managed Redis may leave any field out. */
export interface ServerInfo {
  /** `<run>/<promotion>`, which changes when the server may have lost data. Empty if it does not tell. */
  server: string
  /** Changes with `server`, and now and then without. It is cheaper to read in a script. */
  replicationId: string | undefined
  evictionPolicy: string | undefined
}

export function parseInfo(text: string): ServerInfo {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(text)?.[1]
  const id = (name: string): string => field(name)?.replace(/^0+$/, '') ?? ''
  // A master that is demoted and promoted again keeps its run id, but each promotion sets
  // master_replid2. Unlike master_replid, it stays put when the first replica attaches.
  return {
    server: id('run_id') && `${id('run_id')}/${id('master_replid2')}`,
    replicationId: field('master_replid'),
    evictionPolicy: field('maxmemory_policy'),
  }
}

/** Whether `later` shows a restart, a promotion or another server. A promotion's mark fades by itself. */
export function isAnotherServer(earlier: string, later: string): boolean {
  if (earlier === '' || later === '') return false
  return later.endsWith('/') ? !earlier.startsWith(later) : earlier !== later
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
