import { appendFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { API, type Issuer, PATH, presign } from './fixtures.ts'
import { isolateHeap } from './isolate-heap.ts'
import { table } from './measure.ts'
import { runOn } from './programs.ts'
import { CLIENTS, type Job, MEASURED_EVERY, MS_FOR_A_CLIENT, traffic } from './resident-traffic.ts'
import type { Round } from './runtimes-worker.ts'
import { runRound, startRoundWorker } from './worker-rounds.ts'

const CHUNK = 1000
const CALLS = [1, 2]

const inMb = (bytes: number): number => Math.round(bytes / 2 ** 20)

/** The growth of resident memory as ever new clients pass through a process with the default caches. */
export async function residentReport(issuer: Issuer): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'epop-bench-'))
  const file = join(folder, 'requests')
  try {
    for (let made = 0; made < CLIENTS; made += CHUNK) {
      const holders = await issuer.holders(CHUNK, 'ES256')
      const requests = await Promise.all(
        holders.map((holder) => presign('EPOP', [holder], Math.max(...CALLS))),
      )
      appendFileSync(file, requests.map((ofOne) => `${JSON.stringify(ofOne)}\n`).join(''))
    }
    // The proofs were all signed beforehand.
    const options = { issuer: issuer.url, jwks: issuer.jwks, audience: API, publicUrl: API, maxAge: 3600 }
    const jobs = CALLS.map((calls): Job => ({ file, calls, options, url: PATH, startsAt: Date.now() }))
    const rows: (string | number)[][] = []
    const add = (runtime: string, { calls }: Job, growth: number[]): number =>
      rows.push([runtime, calls, ...growth.map(inMb)])

    for (const runtime of ['Node 24', 'Node 20', 'Bun', 'Deno'] as const) {
      const running = jobs.map((job) => runOn<number[]>(runtime, 'resident-process.ts', JSON.stringify(job)))
      for (const [at, growth] of (await Promise.all(running)).entries()) add(runtime, jobs[at] as Job, growth)
    }
    const live: number[] = []
    for (const job of jobs) {
      const heap = await onWorkerd(job)
      add('workerd, heap only', job, heap.growth)
      live.push(inMb(heap.live))
    }
    const marks = Array.from({ length: CLIENTS / MEASURED_EVERY }, (_, at) => (at + 1) * MEASURED_EVERY)
    const header = ['Added MB', 'Calls each', ...marks.map((mark) => `${mark.toLocaleString('en')} clients`)]
    return `${table(header, rows)}\n\nAfter a full collection, workerd's heap holds ${live.join(' and ')} MB.`
  } finally {
    rmSync(folder, { recursive: true })
  }
}

/** The growth of the isolate's heap. Resident memory would count the other workers that Miniflare runs. */
async function onWorkerd(job: Job): Promise<{ growth: number[]; live: number }> {
  const worker = await startRoundWorker({ inspectorPort: 0 })
  const send = (requests: Round['requests'], now: number): Promise<number> =>
    runRound(worker, { options: job.options, url: job.url, isBare: false, requests, now })
  try {
    await send([], job.startsAt)
    const heap = await isolateHeap(await worker.getInspectorURL())
    const before = await heap.reserved()
    const growth: number[] = []
    for (const { count, waves } of traffic(job)) {
      for (const wave of waves) await send(wave, job.startsAt + count * MS_FOR_A_CLIENT)
      if (count % MEASURED_EVERY === 0) growth.push((await heap.reserved()) - before)
    }
    return { growth, live: await heap.live() }
  } finally {
    await worker.dispose()
  }
}
