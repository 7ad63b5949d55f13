import type { StrictRule, Verifier } from '@epop/core'
import { epopSettings } from './rule.ts'

// Up to the verifier's default, in seconds, nobody has asked to take late messages.
const PROMPT = 60

/**
 * A cnonce is of the current time step or one next to it (EPOP §7.4), whatever `maxAge` allows. So a
 * consumer that means to take late messages would skip them. It still serves prompt ones, so this only warns.
 */
export function warnOfLateCnonce(
  verifier: Verifier,
  rule: Pick<StrictRule<never>, 'maxAge' | 'cnonce'>,
): void {
  const settings = epopSettings(verifier)
  const { step, required, metadata } = settings.cnonce
  const maxAge = rule.maxAge ?? settings.maxAge
  const isRequired = required || (typeof rule.cnonce === 'object' ? rule.cnonce.required : rule.cnonce)
  const expectsCnonce = isRequired || metadata.epop_cnonce_seed
  if (!expectsCnonce || maxAge <= Math.max(step, PROMPT)) return
  console.warn(
    `epop: "cnonce" can refuse a message that is more than ${step} s late, although "maxAge" is ${maxAge}; ` +
      `require and send no cnonce, or set "cnonce.step" to ${Math.ceil(maxAge)} on both sides`,
  )
}
