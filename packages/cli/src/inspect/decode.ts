import { type PublicJwk, thumbprint } from '@epop/core/internal/crypto'
import { isObject, type JsonObject } from '@epop/core/internal/util'
import { DPOP_TYPE, decodePart, ENVELOPE_TYPE, GENERIC_TYPE, jwtHeaderOf } from '@epop/core/internal/wire'
import { redact } from './redact.ts'

export type Kind =
  'EPOP envelope' | 'DPoP proof' | 'generic DPoP proof' | 'CWT proof' | 'JWT' | 'CAT' | 'opaque'

/** What a credential says of itself. None of it is verified, and all of it is fit to show. */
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
    jkt: isFlat(header.jwk) ? await thumbprint(header.jwk as PublicJwk) : undefined,
    nested: reveal && typeof claims?.ntk === 'string' ? await decode(claims.ntk, reveal) : undefined,
  }
}

function readJwt(text: string): { header: JsonObject; claims?: JsonObject } | undefined {
  const header = jwtHeaderOf(text)
  return header && { header, claims: decodePart(text.split('.')[1] ?? '') }
}

/** Enough of a JWK to have a thumbprint. Whether it is a good key is for the verifier to say. */
function isFlat(jwk: unknown): boolean {
  return isObject(jwk) && ['crv', 'e', 'kty', 'n', 'x', 'y'].every((name) => typeof jwk[name] !== 'object')
}
