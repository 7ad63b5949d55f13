import type { AuthEvent, Emit } from '../model/events.ts'
import * as option from '../util/option.ts'
import { printable } from '../util/printable.ts'
import { environmentVariable } from '../util/runtime.ts'
import type { VerifierOptions } from './options.ts'

/** Where events go: to the user's listener, whose faults change no verdict, and to the debug log. */
export function readEmitter(options: VerifierOptions): Emit | undefined {
  const listener = option.callback(options.onEvent, 'onEvent')
  const isDebugging = option.flag(options.debug ?? isNamedInDebug(), 'debug')
  if (!listener && !isDebugging) return undefined
  return (event) => {
    try {
      if (isDebugging && event.type !== 'accepted') console.error(lineFor(event))
      const outcome = listener?.(event)
      if (outcome instanceof Promise) outcome.catch(() => {})
    } catch {}
  }
}

/** By the convention of the `debug` package: names with commas or spaces between them. */
function isNamedInDebug(): boolean {
  const names = environmentVariable('DEBUG')?.split(/[\s,]+/) ?? []
  const has = (pattern: RegExp): boolean => names.some((name) => pattern.test(name))
  return has(/^(\*|epop(:?\*)?)$/) && !has(/^-epop(:?\*)?$/)
}

/** An event's values, but for the issuer's name, are printable already. */
function lineFor(event: Exclude<AuthEvent, { type: 'accepted' }>): string {
  if (event.type === 'issuer_error') {
    return `epop: cannot fetch from ${printable(event.issuer)}: ${event.message}`
  }
  const { status, reason, scheme, expected, received } = event
  const details = Object.entries({ scheme, expected, received }).filter(([, value]) => value !== undefined)
  return [
    `epop: ${status} ${reason}`,
    ...details.map(([name, value]) => `${name}=${JSON.stringify(value)}`),
  ].join(' ')
}
