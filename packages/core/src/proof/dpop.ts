import { backend } from '#crypto'
import { DPOP_TYPE, GENERIC_TYPE, type Proof, type Rctx } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { JsonObject } from '../util/json.ts'
import { readActx } from './context.ts'
import { readHeaderHashes } from './header-hashes.ts'
import { checkProofSize, readIat, readJti, readJws, readText } from './jws.ts'
import { readProofKey } from './key.ts'
import type { DpopPolicy } from './policy.ts'

const DOT = 0x2e
const PLAIN_ONLY = [DPOP_TYPE]
const PLAIN_OR_GENERIC = [DPOP_TYPE, GENERIC_TYPE]

/** Steps 1 and 2 for a DPoP proof (RFC 9449 §4.2) or, where allowed, a generic one in any format. */
export function readDpopProof(input: unknown, allowGeneric: boolean, policy: DpopPolicy): Proof {
  if (input instanceof Uint8Array) {
    checkProofSize(input)
    // A COSE message starts with an array or a tag, and neither is ASCII.
    const isJwt = (input[0] as number) < 0x80 && input.includes(DOT)
    return isJwt
      ? readDpopProof(new TextDecoder().decode(input), allowGeneric, policy)
      : readBinaryProof(input, policy)
  }
  if (typeof input !== 'string' || input === '') throw new Refusal('proof_missing')
  if (allowGeneric && !input.includes('.')) return readBinaryProof(input, policy)

  const types = allowGeneric ? PLAIN_OR_GENERIC : PLAIN_ONLY
  const { header, claims, signed, signature } = readJws(input, types, policy)
  return {
    type: header.type,
    header,
    key: header.key,
    signed,
    signature,
    jti: readJti(claims.jti),
    iat: readIat(claims.iat),
    rctx: readHttpBinding(claims),
    actx: header.type === GENERIC_TYPE ? readActx(claims.actx) : undefined,
    hdr: readHeaderHashes(claims.hdr),
    ath: readText(claims.ath, 'ath'),
    nonce: readText(claims.nonce, 'nonce'),
  }
}

function readHttpBinding({ htu, htm }: JsonObject): Rctx | undefined {
  if (htu === undefined && htm === undefined) return undefined
  return { res: readText(htu, 'htu'), method: readText(htm, 'htm') }
}

/** Over HTTP, a binary proof is encoded as base64url. */
function readBinaryProof(input: string | Uint8Array, policy: DpopPolicy): Proof {
  checkProofSize(input)
  const bytes = typeof input === 'string' ? backend.decodeBase64url(input) : input
  for (const format of policy.formats) {
    const parsed = bytes && format.read(bytes, policy.contextTypes)
    if (!parsed) continue
    const { alg, jwk, jti, iat, ...rest } = parsed
    const key = readProofKey(alg, jwk, policy)
    // The key shares the cache of JWT headers. The dot keeps this text from ever being equal to one of those.
    const text = `${key.alg}.${JSON.stringify(key.jwk)}`
    const header = policy.headers.get(text) ?? { text, type: rest.type, key }
    return { ...rest, header, key: header.key, jti: readJti(jti), iat: readIat(iat) }
  }
  throw new Refusal('proof_malformed', 'a proof in a format that is turned on')
}
