import { type Auth, expirySignal, type StrictRule, type Verifier } from '@epop/core'
import { option, settingsOf } from '@epop/core/internal/options'
import { isObject } from '@epop/core/internal/util'

type Settings = NonNullable<ReturnType<typeof settingsOf>>

/** Returns a verifier's settings, and throws unless it accepts EPOP. */
export function epopSettings(verifier: Verifier): Settings {
  const settings = settingsOf(verifier) ?? option.wrong('verifier', 'must come from createVerifier')
  if (!settings.schemes.includes('EPOP')) option.wrong('verifier', 'must have the EPOP scheme on')
  return settings
}

/** Validates a verifier and a rule when a guard is created. */
export function prepareRule<Context>(
  verifier: Verifier,
  rule: StrictRule<Context> = {},
): StrictRule<Context> {
  epopSettings(verifier)
  if (!isObject(rule as unknown)) option.wrong('rule', 'must be an object')
  if (rule.bind) option.wrong('rule.bind', 'is for HTTP only')
  if (rule.optional) option.wrong('rule.optional', 'is for HTTP only')
  if (rule.except !== undefined) option.wrong('rule.except', 'is for HTTP only')
  if (rule.schemes?.includes('EPOP') === false) option.wrong('rule.schemes', 'must include EPOP')
  return verifier.prepare(rule)
}

/**
 * Returns the function that reports the application's own exceptions, for a protocol without an error
 * handler.
 */
export function errorReporter(onError: ((error: unknown) => void) | undefined): (error: unknown) => void {
  return option.callback(onError, 'onError') ?? ((error) => console.error(error))
}

// The verifier's default, in seconds. Only a larger `maxAge` shows that the consumer expects delayed
// messages.
const DEFAULT_MAX_AGE = 60

/**
 * A cnonce must belong to the current time step or an adjacent one (EPOP §7.4), whatever `maxAge` allows. So
 * a consumer that expects delayed messages would refuse them. Timely messages still pass, so this only warns.
 */
export function warnIfCnonceLimitsMaxAge(
  verifier: Verifier,
  rule: Pick<StrictRule<never>, 'maxAge' | 'cnonce'>,
): void {
  const settings = epopSettings(verifier)
  const { step, required, metadata } = settings.cnonce
  const maxAge = rule.maxAge ?? settings.maxAge
  const isRequired = required || (typeof rule.cnonce === 'object' ? rule.cnonce.required : rule.cnonce)
  const expectsCnonce = isRequired || metadata.epop_cnonce_seed
  if (!expectsCnonce || maxAge <= Math.max(step, DEFAULT_MAX_AGE)) return
  console.warn(
    `epop: "cnonce" can refuse a message that is more than ${step} s late, although "maxAge" is ${maxAge}; ` +
      `require and send no cnonce, or set "cnonce.step" to ${Math.ceil(maxAge)} on both sides`,
  )
}

/**
 * Calls `end` when the caller's token expires, or at once if it already has. Returns a function that cancels
 * this.
 */
export function onTokenExpiry(auth: Auth, now: () => number, end: () => void): () => void {
  const waiting = new AbortController()
  const expiry = expirySignal(auth, { signal: waiting.signal, now })
  if (expiry.aborted) end()
  else expiry.addEventListener('abort', end)
  return () => waiting.abort()
}
