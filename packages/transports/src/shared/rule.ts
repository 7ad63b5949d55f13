import type { StrictRule, Verifier } from '@epop/core'
import { option, settingsOf } from '@epop/core/internal/options'
import { isObject } from '@epop/core/internal/util'

type Settings = NonNullable<ReturnType<typeof settingsOf>>

/** The settings of a verifier that can judge envelopes. */
export function epopSettings(verifier: Verifier): Settings {
  const settings = settingsOf(verifier) ?? option.wrong('verifier', 'must come from createVerifier')
  if (!settings.schemes.includes('EPOP')) option.wrong('verifier', 'must have the EPOP scheme on')
  return settings
}

/** Checks a verifier and a rule when a guard is built. */
export function prepareRule<Context>(
  verifier: Verifier,
  rule: StrictRule<Context> = {},
): StrictRule<Context> {
  epopSettings(verifier)
  if (!isObject(rule as unknown)) option.wrong('rule', 'must be an object')
  if (rule.optional) option.wrong('rule.optional', 'is for HTTP only')
  if (rule.schemes?.includes('EPOP') === false) option.wrong('rule.schemes', 'must include EPOP')
  return verifier.prepare(rule)
}

/** Where the application's own exceptions go, in a protocol that has no error handler. */
export function errorReporter(onError: ((error: unknown) => void) | undefined): (error: unknown) => void {
  return option.callback(onError, 'onError') ?? ((error) => console.error(error))
}
