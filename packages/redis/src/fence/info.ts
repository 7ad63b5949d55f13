/** What the store needs from a reply to `INFO`. A managed Redis may leave any field out. */
export interface ServerInfo {
  /** `<run_id>/<master_replid2>`, which changes when the server may have lost data. Empty if unknown. */
  server: string
  /** Changes whenever `server` does, and sometimes without it. The cheaper `INFO replication` has it too. */
  replicationId: string | undefined
  evictionPolicy: string | undefined
}

export function parseInfo(text: string): ServerInfo {
  const field = (name: string): string | undefined => new RegExp(`^${name}:(\\S+)`, 'm').exec(text)?.[1]
  const id = (name: string): string => field(name)?.replace(/^0+$/, '') ?? ''
  // A master that is demoted and promoted again keeps its run_id, but each promotion sets master_replid2.
  // Unlike master_replid, that does not change when the first replica attaches.
  return {
    server: id('run_id') && `${id('run_id')}/${id('master_replid2')}`,
    replicationId: field('master_replid'),
    evictionPolicy: field('maxmemory_policy'),
  }
}

/** Whether `later` shows a restart, a promotion or another server. Redis clears master_replid2 in time. */
export function isAnotherServer(earlier: string, later: string): boolean {
  if (earlier === '' || later === '') return false
  return later.endsWith('/') ? !earlier.startsWith(later) : earlier !== later
}

const warnedClients = new WeakSet<object>()

/** Warns once for each client of a policy that evicts. Entries expire, so `volatile-*` evicts them too. */
export function warnOfEviction(client: object, { evictionPolicy }: ServerInfo): void {
  if (evictionPolicy === undefined || evictionPolicy === 'noeviction' || warnedClients.has(client)) return
  warnedClients.add(client)
  process.emitWarning(
    `Redis has maxmemory-policy ${evictionPolicy}: when full it forgets spent proofs, ` +
      'which can then be replayed. Set it to noeviction.',
    { code: 'EPOP_REDIS_EVICTION' },
  )
}
