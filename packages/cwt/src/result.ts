import type { Reason } from '@epop/core'
import { Refusal } from '@epop/core/internal/formats'

/** Why bytes were refused. */
export interface Failure {
  ok: false
  reason: Reason
  /** What was expected, in words, for your logs. It never quotes the input. */
  detail?: string
}

/** The result for a `Refusal`. Any other exception is a fault in the calling code, and goes on to it. */
export function toFailure(error: unknown): Failure {
  if (!(error instanceof Refusal)) throw error
  const { reason, expected } = error
  return typeof expected === 'string'
    ? { ok: false, reason, detail: `expected ${expected}` }
    : { ok: false, reason }
}
