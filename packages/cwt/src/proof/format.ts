import { backend } from '@epop/core/internal/crypto'
import { type ContextTypes, type ParsedProof, type ProofFormat, Refusal } from '@epop/core/internal/formats'
import { option } from '@epop/core/internal/options'
import { decodeMap } from '../cbor/codec.ts'
import { isBytes, isText, optional } from '../cbor/type-checks.ts'
import { algorithmById } from '../cose/algorithms.ts'
import { coseKeyToJwk } from '../cose/cose-key.ts'
import { authenticatedBytes, checkHeaders, HEADER, parseMessage, readBytes } from '../cose/message.ts'
import { CLAIMS, type Labels, readLabels } from '../labels.ts'
import { PROOF_TYPE, readContext } from './actx.ts'

/**
 * Lets a verifier accept `dpop-proof+cwt` proofs. They pass through the same checks as JWT proofs.
 *
 * @example
 * createVerifier({ issuer, audience, contextTypes, proofFormats: [cwtProofFormat()] })
 */
export function cwtProofFormat(options: { labels?: Partial<Labels> } = {}): ProofFormat {
  option.members(options, 'options', ['labels'])
  const labels = readLabels(options.labels)
  return {
    read(bytes, contextTypes) {
      try {
        return readProof(bytes, contextTypes, labels)
      } catch (error) {
        // The CBOR and COSE parsers throw token reasons, so these are converted to proof reasons.
        if (!(error instanceof Refusal) || error.kind !== 'token') throw error
        const reason = error.reason === 'token_too_large' ? 'proof_too_large' : 'proof_malformed'
        throw new Refusal(reason, error.expected, error.received)
      }
    },
  }
}

/** Generic DPoP §4.4.1 and §4.4.2. */
function readProof(bytes: Uint8Array, contextTypes: ContextTypes, labels: Labels): ParsedProof {
  const message = parseMessage(readBytes(bytes))
  const header = message.protectedHeader
  checkHeaders(message, [HEADER.alg, HEADER.typ, labels.proofKey])
  // §8.5: `typ` must match the actual encoding, and the algorithm must not be symmetric.
  if (header.get(HEADER.typ) !== PROOF_TYPE)
    throw new Refusal('proof_type', PROOF_TYPE, header.get(HEADER.typ))
  if (message.type !== 'Sign1') throw new Refusal('proof_algorithm', 'a COSE_Sign1', message.type)

  const claims = decodeMap(message.content, 'a map of claims')
  const cti = optional(claims.get(CLAIMS.cti), isBytes, 'bytes as cti')
  const ath = optional(claims.get(labels.ath), isBytes, 'bytes as ath')
  return {
    type: PROOF_TYPE,
    alg: algorithmById(header.get(HEADER.alg))?.name,
    jwk: coseKeyToJwk(header.get(labels.proofKey)),
    signed: authenticatedBytes(message),
    signature: message.signature,
    jti: cti && backend.encodeBase64url(cti),
    iat: claims.get(CLAIMS.iat),
    actx: readContext(claims.get(labels.actx), contextTypes),
    ath: ath && backend.encodeBase64url(ath),
    nonce: optional(claims.get(labels.nonce), isText, 'text as nonce'),
  }
}
