// Generic DPoP §4.4.3: in a CWT, `actx` has integer keys, and key 0 is the type.
import type { Actx, ContextType } from '@epop/core'
import type { ContextTypes } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { isMap, isText, type LabelMap, malformed } from '../cbor/type-checks.ts'

export const PROOF_TYPE = 'dpop-proof+cwt'

/** A field that has no integer key is written under its name. */
export function writeContext(actx: Actx, cwtKeys: ContextType['cwtKeys']): LabelMap {
  const keys = new Map(Object.entries({ ...cwtKeys, type: 0 }))
  const fields = Object.entries(actx).filter(([, value]) => value !== undefined)
  const context: LabelMap = new Map(fields.map(([name, value]) => [keys.get(name) ?? name, value]))
  return context.size === fields.length ? context : option.wrong('cwtKeys', 'gives two fields one key')
}

export function readContext(context: unknown, types: ContextTypes): Actx {
  const type = isMap(context) && context.get(0)
  if (!isMap(context) || !isText(type)) malformed('a map with a type as actx')
  const keys = Object.entries({ ...types.get(type)?.cwtKeys, type: 0 })
  const names = new Map<unknown, string>(keys.map(([name, key]) => [key, name]))
  const fields = [...context].map(([key, value]) => [names.get(key) ?? String(key), toPlain(value)])
  const actx = Object.fromEntries(fields)
  return Object.keys(actx).length === context.size ? actx : malformed('each field of actx once')
}

/** Converts maps with text keys to objects, so that a context compares the same in a CWT and in a JWT. */
function toPlain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(toPlain)
  if (!isMap(value) || ![...value.keys()].every(isText)) return value
  return Object.fromEntries([...value].map(([name, member]) => [name, toPlain(member)]))
}
