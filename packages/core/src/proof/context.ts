import { type Actx, type ContextType, type ContextTypes, isActx } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { isRecord } from '../util/json.ts'
import * as option from '../util/option.ts'

export function readContextTypes(types: readonly ContextType[] = []): ContextTypes {
  if (!Array.isArray(types)) option.wrong('contextTypes', 'must be a list')
  const registry = new Map<string, ContextType>()
  for (const entry of types) {
    option.members(entry, 'contextTypes', ['type', 'matches', 'cwtKeys'])
    option.callback(entry.matches, 'contextTypes.matches')
    const type = option.text(entry.type, 'contextTypes.type')
    if (registry.has(type)) option.wrong('contextTypes', `lists ${type} twice`)
    registry.set(type, entry)
  }
  return registry
}

export function readActx(value: unknown): Actx | undefined {
  if (value === undefined || isActx(value)) return value
  throw new Refusal('proof_malformed', 'an object with a type as actx')
}

/** Step 3 for a generic proof: a known type, the expected type, and the expected fields. */
export function checkContext(
  received: Actx | undefined,
  expected: Actx | undefined,
  types: ContextTypes,
): void {
  if (!received || !expected) throw new Refusal('actx_mismatch', expected, received)
  const type = types.get(received.type)
  if (!type) throw new Refusal('actx_unknown', [...types.keys()], received.type)
  if (received.type !== expected.type || !matches(type, received, expected)) {
    throw new Refusal('actx_mismatch', expected, received)
  }
}

function matches(type: ContextType, received: Actx, expected: Actx): boolean {
  try {
    return type.matches ? type.matches(received, expected) === true : isDeepEqual(received, expected)
  } catch {
    // The fields are untrusted, and may have a shape that the application's `matches` does not expect.
    return false
  }
}

/** Compares JSON values and byte arrays. It recurses no deeper than `expected`, which comes from the server. */
function isDeepEqual(received: unknown, expected: unknown): boolean {
  if (typeof expected !== 'object' || expected === null) return received === expected
  if (typeof received !== 'object' || received === null) return false
  if (shapeOf(received) === undefined || shapeOf(received) !== shapeOf(expected)) return false
  const fields = new Map(Object.entries(received))
  const wanted = Object.entries(expected).filter(([, value]) => value !== undefined)
  return (
    fields.size === wanted.length && wanted.every(([name, value]) => isDeepEqual(fields.get(name), value))
  )
}

function shapeOf(value: object): string | undefined {
  if (Array.isArray(value)) return 'array'
  if (value instanceof Uint8Array) return 'bytes'
  return isRecord(value) ? 'object' : undefined
}
