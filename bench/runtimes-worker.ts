// Runs one round on workerd, and answers with the microseconds for each request.
import { createVerifier, memoryReplayStore, type Verifier, type VerifierOptions } from '@epop/core'
import type { RequestHeaders } from './fixtures.ts'
import { type Batch, IN_FLIGHT, runAll } from './measure.ts'
import { bareWebVerify } from './web-verify.ts'

export interface Round {
  options: VerifierOptions
  url: string
  isBare: boolean
  requests: RequestHeaders[]
  /** The verifier's time, if not the clock's. */
  now?: number
}

let verifier: Verifier | undefined
let time: number | undefined

function verifications({ options, url, requests, now }: Round): Batch {
  time = now
  return requests.map((headers) => async () => {
    verifier ??= createVerifier({ ...options, replay: memoryReplayStore(), now: () => time ?? Date.now() })
    const result = await verifier.verifyRequest({ method: 'GET', url, headers })
    if (!result.ok) throw new Error(`Expected acceptance, got ${result.reason}`)
  })
}

const worker: { fetch(request: Request): Promise<Response> } = {
  async fetch(request) {
    const round = (await request.json()) as Round
    const batch = round.isBare ? await bareWebVerify(round.requests) : verifications(round)
    const start = await clock()
    await runAll(batch, IN_FLIGHT)
    return Response.json((((await clock()) - start) * 1000) / batch.length)
  },
}

/** A worker's clock may stand still until it next waits. */
async function clock(): Promise<number> {
  await new Promise((resolve) => setTimeout(resolve))
  return performance.now()
}

export default worker
