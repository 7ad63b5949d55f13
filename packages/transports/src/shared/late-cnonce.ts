import type { StrictRule, Verifier } from '@epop/core'
import { epopSettings } from './rule.ts'

// Up to the verifier's default, in seconds, nobody has asked to take late messages.
const PROMPT = 60

/**
 * A cnonce is of the current time step or one next to it (EPOP §7.4), whatever `maxAge` allows. So a
 * consumer that means to take late messages would skip them. `ifRequired` is told when that is certain.
 * A seed only suggests that senders add a cnonce, and gives a warning.
 */
export function checkLateCnonce(
  verifier: Verifier,
  rule: Pick<StrictRule<never>, 'maxAge' | 'cnonce'>,
  ifRequired: (name: string, problem: string) => void = warn,
): void {
  const settings = epopSettings(verifier)
  const { step, required, metadata } = settings.cnonce
  const maxAge = rule.maxAge ?? settings.maxAge
  if (maxAge <= Math.max(step, PROMPT)) return

  const problem =
    `can refuse a message that is more than ${step} s late, although "maxAge" is ${maxAge}; ` +
    `require and send no cnonce, or set "cnonce.step" to ${Math.ceil(maxAge)} on both sides`
  const isRequired = required || (typeof rule.cnonce === 'object' ? rule.cnonce.required : rule.cnonce)
  if (isRequired) ifRequired('cnonce', problem)
  else if (metadata.epop_cnonce_seed) warn('cnonce', problem)
}

function warn(name: string, problem: string): void {
  console.warn(`epop: "${name}" ${problem}`)
}
