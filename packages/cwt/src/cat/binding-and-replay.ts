// Reads the key binding and replay claims into the `AccessToken` members that core's pipeline enforces.
import { backend } from '@epop/core/internal/crypto'
import { type AccessToken, Refusal } from '@epop/core/internal/formats'
import { isBytes, isMap, isUint, type LabelMap, malformed, optional } from '../cbor/type-checks.ts'
import { coseThumbprint } from '../cose/cose-key.ts'
import type { RegisteredClaims } from '../cwt/claims.ts'
import { CLAIMS, type Labels } from '../labels.ts'

export const CATDPOP_KEYS = { window: 0, jti: 1, crit: -1 } as const
export const THUMBPRINT_BYTES = 32
const SINGLE_USE = 1

const isThumbprint = (value: unknown): value is Uint8Array =>
  isBytes(value) && value.length === THUMBPRINT_BYTES

/** Reads `cnf` (RFC 8747). A `cnf` without a thumbprint still binds the token, so nobody can use that token. */
export function readBinding(
  claims: LabelMap,
  labels: Labels,
): Pick<AccessToken, 'isBound' | 'jkt' | 'isBoundTo'> {
  const cnf = optional(claims.get(CLAIMS.cnf), isMap, 'a map as cnf')
  if (!cnf) return { isBound: false, jkt: undefined, isBoundTo: undefined }
  const [jkt, ckt] = [labels.jkt, labels.ckt].map((label) => {
    const thumbprint = optional(
      cnf.get(label),
      isThumbprint,
      `thumbprints of ${THUMBPRINT_BYTES} bytes in cnf`,
    )
    return thumbprint && backend.encodeBase64url(thumbprint)
  })
  const isBoundTo: AccessToken['isBoundTo'] = async (key) =>
    (jkt === undefined || jkt === key.jkt) && ckt === (await coseThumbprint(key.jwk))
  return { isBound: true, jkt, isBoundTo: ckt === undefined ? undefined : isBoundTo }
}

/** Reads `catdpop`, the token's settings for its proofs. */
export function readProofSettings(claims: LabelMap): Pick<AccessToken, 'proofWindow' | 'untrackedProofs'> {
  const catdpop = optional(claims.get(CLAIMS.catdpop), isMap, 'a map as catdpop')
  // `crit` may list only extension settings, and we implement none.
  if (optional(catdpop?.get(CATDPOP_KEYS.crit), Array.isArray, 'a list as catdpop crit')?.length) {
    throw new Refusal('token_restricted', 'no critical setting in catdpop')
  }
  return {
    proofWindow: optional(catdpop?.get(CATDPOP_KEYS.window), isUint, 'whole seconds as catdpop window'),
    untrackedProofs: optional(catdpop?.get(CATDPOP_KEYS.jti), isUint, 'a whole number as catdpop jti') === 0,
  }
}

/** Reads `catreplay`. The id comes from the claims, because anyone can re-encode the COSE message around them. */
export function readSingleUse(
  claims: LabelMap,
  { iss, cti, exp, nbf, iat }: RegisteredClaims,
): AccessToken['singleUse'] {
  if (claims.get(CLAIMS.catreplay) !== SINGLE_USE) return undefined
  if (!cti?.length || exp === undefined) malformed('cti and exp in a single-use token')
  // A token of unknown age counts as very old, so a replay store that has lost data refuses it.
  return { id: `${backend.encodeBase64url(cti)} ${iss ?? ''}`, issuedAt: iat ?? nbf ?? 0, expiresAt: exp }
}
