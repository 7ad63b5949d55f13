import { createVerifier } from '@epop/core'
import { OPTIONS } from './signer.ts'

/** A verifier with a clock that the test moves. `check` gives 200, or the reason for a refusal. */
export function harness(options = {}) {
  const clock = { seconds: OPTIONS.now() / 1000 }
  const events = []
  const verifier = createVerifier({
    ...OPTIONS,
    now: () => clock.seconds * 1000,
    onEvent: (event) => events.push(event),
    ...options,
  })
  const verify = (headers, rule?) => verifier.verifyRequest({ method: 'GET', url: '/orders', headers }, rule)
  const check = async (headers, rule?) => (await verify(headers, rule)).reason ?? 200
  return { verifier, clock, events, verify, check }
}
