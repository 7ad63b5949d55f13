import type { AuthEvent, Emit } from '../model/result.ts'
import * as option from '../util/option.ts'
import { printable } from '../util/printable.ts'
import { environmentVariable } from '../util/runtime.ts'
import type { VerifierOptions } from './options.ts'

/** Sends events to `onEvent` and to the debug log. An exception in the listener never changes a verdict. */
export function readEmitter(options: VerifierOptions): Emit | undefined {
  const listener = option.callback(options.onEvent, 'onEvent')
  const isDebugging = option.flag(options.debug ?? isNamedInDebug(), 'debug')
  if (!listener && !isDebugging) return undefined
  // `console.log` and loggers print every argument, and the request's headers contain the token.
  const takesRequest = (options.onEvent?.length ?? 0) >= 2
  return (event, request) => {
    try {
      const line = isDebugging && lineFor(event)
      if (line) console.error(line)
      const outcome = takesRequest ? listener?.(event, request) : listener?.(event)
      if (outcome instanceof Promise) outcome.catch(() => {})
    } catch {}
  }
}

/** Reads `DEBUG` as the `debug` package does, as names that are separated by commas or spaces. */
function isNamedInDebug(): boolean {
  const names = environmentVariable('DEBUG')?.split(/[\s,]+/) ?? []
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
  const details = Object.entries({ scheme, expected, received }).filter(([, value]) => value !== undefined)
  return [
    `epop: ${event.type === 'observed' ? 'observed' : status} ${reason}`,
    ...details.map(([name, value]) => `${name}=${JSON.stringify(value)}`),
  ].join(' ')
}
