import type { ProofTime } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'

/** Step 3: `now - maxAge <= time <= now + clockSkew`. The comparisons are written so that NaN is refused. */
export function checkFresh(time: ProofTime, now: number, maxAge: number, clockSkew: number): void {
  const age = (now - time.at) / 1000
  if (age <= maxAge && age >= -clockSkew) return
  const reason = time.by === 'nonce' ? 'nonce_stale' : age < 0 ? 'proof_from_future' : 'proof_stale'
  throw new Refusal(reason, `an age of -${clockSkew} to ${maxAge} s`, `${age} s`)
}
