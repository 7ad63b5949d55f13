import { PRIVATE_MEMBERS } from '@epop/core/internal/crypto'
import { isObject } from '@epop/core/internal/util'

const MAX_DEPTH = 16

/** A copy that is fit to show: never with a private key, and with `ntk` only if asked for. */
export function redact(value: unknown, reveal: boolean, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_DEPTH) return '[nested too deeply]'
  if (!isObject(value)) return (value as unknown[]).map((item) => redact(item, reveal, depth + 1))

  // A faulty client is what people inspect, and it may leave out `kty` or encode its key twice.
  const isKey = ['kty', 'crv', 'n'].some((name) => name in value)
  const shown = (name: string, member: unknown): unknown => {
    if (isKey && PRIVATE_MEMBERS.includes(name)) return '[hidden: private key]'
    if (name === 'jwk' && typeof member === 'string') return '[hidden: text in place of a key]'
    if (name === 'ntk' && !reveal) return '[hidden; --reveal shows it]'
    return redact(member, reveal, depth + 1)
  }
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, shown(name, member)]))
}
