import type { AuthEvent, Emit } from '../model/result.ts'
import * as option from '../util/option.ts'
import { printable } from '../util/printable.ts'
import { debugVariable, isOnWorkers } from '../util/runtime.ts'
import type { VerifierOptions } from './options.ts'

const SIGN_THE_REQUEST =
  'A key-bound token needs a proof. Sign the request with its key, using epop/client or the epop command.'

/** Sends events to `onEvent` and to the debug log. An exception in the listener never changes a verdict. */
export function readEmitter(options: VerifierOptions): Emit | undefined {
  const listener = option.callback(options.onEvent, 'onEvent')
  const isDebugging = option.flag(options.debug ?? isNamedInDebug(), 'debug')
  // `console.log` and loggers print every argument, and the request's headers contain the token.
  const takesRequest = (options.onEvent?.length ?? 0) >= 2
  // A Worker's variables are unknown until a request arrives.
  const readsDebugLater = options.debug === undefined && isOnWorkers()
  if (!listener && !isDebugging && !readsDebugLater) return undefined
  return (event, request) => {
    try {
      const line = (readsDebugLater ? isNamedInDebug() : isDebugging) && lineFor(event)
      if (line) console.error(line)
      const outcome = takesRequest ? listener?.(event, request) : listener?.(event)
      if (outcome instanceof Promise) outcome.catch(() => {})
    } catch {}
  }
}

/** Reads `DEBUG` as the `debug` package does, as names that are separated by commas or spaces. */
function isNamedInDebug(): boolean {
  const names = debugVariable()?.split(/[\s,]+/) ?? []
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name))
  return has(/^(\*|epop(:?\*)?)$/) && !has(/^-epop(:?\*)?$/)
}

/** All of an event's values except the issuer's name have been escaped already. */
function lineFor(event: AuthEvent): string | undefined {
  if (event.type === 'issuer_error') {
    return `epop: cannot fetch from ${printable(event.issuer)}: ${event.message}`
  }
  if (event.type === 'accepted' || !event.reason) return undefined
  const { status, reason, scheme, expected, received } = event
  // The scheme is checked before the token is read, so a route without Bearer cannot tell whether it is bound.
  const isUnsigned =
    (reason === 'bound_token_as_bearer' && expected === undefined) ||
    (reason === 'scheme_not_accepted' && received === 'Bearer')
  const hint = isUnsigned ? SIGN_THE_REQUEST : undefined
  const details = Object.entries({ scheme, expected, received, hint }).filter(
    ([, value]) => value !== undefined,
  )
  return [
    `epop: ${event.type === 'observed' ? 'observed' : status} ${reason}`,
    ...details.map(([name, value]) => `${name}=${JSON.stringify(value)}`),
  ].join(' ')
}
