import { epop, verifierFor } from './contenders.ts'
import { type Holder, type Issuer, presign, type Scheme } from './fixtures.ts'
import { type Cost, costOf, inRounds, table, withRatio } from './measure.ts'

const COUNTS = [100, 4000, 15_000]
const REQUESTS = 640
// A prime. With this step, each round meets clients that are cached and clients that are not, in their true shares.
const STRIDE = 7919

/** CPU per request as the active clients grow, with the default settings. They call in round-robin order, a cache's worst case. */
export async function clientsReport(issuer: Issuer): Promise<string> {
  const everyone = await issuer.holders(Math.max(...COUNTS), 'ES256')
  const columns: string[][] = []
  for (const scheme of ['EPOP', 'DPoP'] as const) {
    const contenders: Record<string, () => Promise<Cost>> = {}
    for (const count of COUNTS) contenders[count] = await roundRobin(issuer, scheme, everyone.slice(0, count))
    const costs = Object.values(await inRounds(contenders))
    columns.push(costs.map(({ cpu }) => withRatio(cpu, (costs[0] as Cost).cpu)))
  }
  const rows = COUNTS.map((count, row) => [count, ...columns.map((column) => column[row] ?? '')])
  return table(['Active clients, ES256', 'EPOP, µs', 'DPoP, µs'], rows)
}

async function roundRobin(issuer: Issuer, scheme: Scheme, holders: Holder[]): Promise<() => Promise<Cost>> {
  const runner = epop(verifierFor(issuer.url))
  let sent = 0
  const round = (stride: number): (() => Promise<Cost>) =>
    costOf(async () => {
      const next = Array.from(
        { length: REQUESTS },
        () => holders[(sent++ * stride) % holders.length] as Holder,
      )
      return runner(await presign(scheme, next, REQUESTS))
    })
  // Everyone has called once before the measuring starts.
  while (sent < holders.length) await round(1)()
  return round(STRIDE)
}
