import { API, type Issuer, PATH, presign, type Scheme } from './fixtures.ts'
import { inRounds, table, withRatio } from './measure.ts'
import { runOn } from './programs.ts'
import type { Round } from './runtimes-worker.ts'
import { runRound, startRoundWorker } from './worker-rounds.ts'

type Costs = Record<'bare' | Scheme, { cpu: number }>

const ALGORITHMS = ['ES256', 'Ed25519'] as const

/** A returning client on each other runtime, beside that runtime's own signature check. */
export async function runtimesReport(issuer: Issuer): Promise<string> {
  const rows: (string | number)[][] = []
  for (const runtime of ['Node 22', 'Node 20', 'Bun', 'Deno', 'workerd'] as const) {
    for (const alg of ALGORITHMS) {
      const { bare, EPOP, DPoP } = await (runtime === 'workerd'
        ? onWorkerd(issuer, alg)
        : runOn<Costs>(runtime, 'runtimes-process.ts', alg))
      rows.push([
        `${runtime}, ${alg}`,
        bare.cpu,
        withRatio(EPOP.cpu, bare.cpu),
        withRatio(DPoP.cpu, bare.cpu),
      ])
    }
  }
  return table(['CPU per request, µs', 'bare verify', 'EPOP', 'DPoP'], rows)
}

/** A worker cannot read its CPU time. It does all this on one thread with no I/O, so the clock stands in. */
async function onWorkerd(issuer: Issuer, alg: (typeof ALGORITHMS)[number]): Promise<Costs> {
  const worker = await startRoundWorker()
  const holders = await issuer.holders(100, alg)
  const options = { issuer: issuer.url, jwks: issuer.jwks, audience: API, publicUrl: API }
  const on = (scheme: Scheme, isBare: boolean) => async (): Promise<{ cpu: number }> => {
    const round: Round = { options, url: PATH, isBare, requests: await presign(scheme, holders, 640) }
    return { cpu: await runRound(worker, round) }
  }
  try {
    return await inRounds({ bare: on('DPoP', true), EPOP: on('EPOP', false), DPoP: on('DPoP', false) })
  } finally {
    await worker.dispose()
  }
}
