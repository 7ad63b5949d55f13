import { PRIVATE_MEMBERS, type PublicJwk, thumbprint } from '@epop/core/internal/crypto'
import { isObject, type JsonObject } from '@epop/core/internal/util'
import { DPOP_TYPE, decodePart, ENVELOPE_TYPE, GENERIC_TYPE, jwtHeaderOf } from '@epop/core/internal/wire'

export type Kind =
  'EPOP envelope' | 'DPoP proof' | 'generic DPoP proof' | 'CWT proof' | 'JWT' | 'CAT' | 'opaque'

/** The decoded content of a credential. It is not verified, and its secrets have been redacted. */
export interface Decoded {
  kind: Kind
  header?: unknown
  claims?: JsonObject
  /** The thumbprint of the key in the header. */
  jkt?: string
  /** The credential in `ntk`, if asked for. */
  nested?: Decoded
}

const KINDS = new Map<unknown, Kind>([
  [ENVELOPE_TYPE, 'EPOP envelope'],
  [DPOP_TYPE, 'DPoP proof'],
  [GENERIC_TYPE, 'generic DPoP proof'],
])

export function isProof({ kind }: Decoded): boolean {
  return kind === 'EPOP envelope' || kind.endsWith('proof')
}

export async function decode(text: string, reveal: boolean): Promise<Decoded> {
  const jwt = readJwt(text)
  const parts = jwt ?? (await import('./cwt.ts')).readCwt(text)
  if (!parts) return { kind: 'opaque' }
  const { header, claims } = parts
  return {
    kind: jwt ? (KINDS.get(header.typ) ?? 'JWT') : header.typ === 'dpop-proof+cwt' ? 'CWT proof' : 'CAT',
    header: redact(header, reveal),
    claims: redact(claims, reveal) as JsonObject | undefined,
    jkt: canThumbprint(header.jwk) ? await thumbprint(header.jwk as PublicJwk) : undefined,
    nested: reveal && typeof claims?.ntk === 'string' ? await decode(claims.ntk, reveal) : undefined,
  }
}

function readJwt(text: string): { header: JsonObject; claims?: JsonObject } | undefined {
  const header = jwtHeaderOf(text)
  return header && { header, claims: decodePart(text.split('.')[1] ?? '') }
}

/** Whether a thumbprint can be computed for this JWK. The verifier decides whether it is a valid key. */
function canThumbprint(jwk: unknown): boolean {
  return isObject(jwk) && ['crv', 'e', 'kty', 'n', 'x', 'y'].every((name) => typeof jwk[name] !== 'object')
}

const MAX_DEPTH = 16

/** Returns a copy that is safe to print. It never has a private key, and has `ntk` only if `reveal` is set. */
function redact(value: unknown, reveal: boolean, depth = 0): unknown {
  if (typeof value !== 'object' || value === null) return value
  if (depth > MAX_DEPTH) return '[nested too deeply]'
  if (!isObject(value)) return (value as unknown[]).map((item) => redact(item, reveal, depth + 1))

  // People inspect the output of faulty clients, which may leave out `kty` or encode the key twice.
  const isKey = ['kty', 'crv', 'n'].some((name) => name in value)
  const redactMember = (name: string, member: unknown): unknown => {
    if (isKey && PRIVATE_MEMBERS.includes(name)) return '[hidden: private key]'
    if (name === 'jwk' && typeof member === 'string') return '[hidden: text in place of a key]'
    if (name === 'ntk' && !reveal) return '[hidden; --reveal shows it]'
    return redact(member, reveal, depth + 1)
  }
  return Object.fromEntries(Object.entries(value).map(([name, member]) => [name, redactMember(name, member)]))
}
