import { createRequire } from 'node:module'
import type { VerifierOptions } from '@epop/core'
import { epop, verifierFor } from './contenders.ts'
import { type Issuer, presign } from './fixtures.ts'
import { costOf, inRounds, table } from './measure.ts'

/** Where the signature is checked: inline, in the thread pool, or by libsodium. */
export async function tuningReport(issuer: Issuer): Promise<string> {
  const holders = await issuer.holders(100, 'Ed25519')
  const measure = (options: VerifierOptions): (() => Promise<Record<'cpu' | 'rate' | 'latency', number>>) => {
    const runner = epop(verifierFor(issuer.url, options))
    const contender = async (): Promise<ReturnType<typeof runner>> =>
      runner(await presign('EPOP', holders, 320))
    return async () => {
      const busy = await costOf(contender)()
      return { cpu: busy.cpu, rate: 1e6 / busy.wall, latency: (await costOf(contender, 1)()).wall }
    }
  }
  const results = await inRounds({
    'inline (default)': measure({}),
    '`threadPool: true`': measure({ threadPool: true }),
    '`sodium`': measure({ sodium: createRequire(import.meta.url)('sodium-native') }),
  })
  const rows = Object.entries(results).map(([name, { cpu, rate, latency }]) => [name, cpu, rate, latency])
  return table(['Ed25519, returning clients', 'CPU, µs', 'Requests a second', 'Latency alone, µs'], rows)
}
