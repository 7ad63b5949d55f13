import { startWorker } from '../test/runtimes/workerd.js'
import type { Round } from './runtimes-worker.ts'

type Worker = Awaited<ReturnType<typeof startWorker>>

export function startRoundWorker(options?: { inspectorPort: number }): Promise<Worker> {
  return startWorker('../../bench/runtimes-worker.ts', options)
}

/** Gives the microseconds for each of the round's requests. */
export async function runRound(worker: Worker, round: Round): Promise<number> {
  const reply = await worker.dispatchFetch('http://localhost/', {
    method: 'POST',
    body: JSON.stringify(round),
  })
  const text = await reply.text()
  if (!reply.ok) throw new Error(text)
  return JSON.parse(text)
}
