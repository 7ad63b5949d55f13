// This is the only file that imports the CBOR code. Load it with `import()`, so that it does not slow down
// other commands.
import type { VerifierOptions } from '@epop/core'
import { isObject, type JsonObject } from '@epop/core/internal/util'
import { CLAIMS, catFormat, coseKeyToJwk, DEFAULT_LABELS, decodeCwt, type Jwk } from '@epop/cwt'

type Names = Readonly<Record<string, number>>

const { or, nor, and, moqt, moqtReval, actx, nonce, ath, proofKey, jkt, ckt } = DEFAULT_LABELS
const CLAIM_NAMES: Names = { ...CLAIMS, or, nor, and, moqt, 'moqt-reval': moqtReval, actx, nonce, ath }
const HEADER_NAMES: Names = { alg: 1, crit: 2, kid: 4, iv: 5, typ: 16 }
const PROOF_HEADER_NAMES: Names = { jwk: proofKey, ...HEADER_NAMES }
const NAMES_WITHIN = new Map<string, Names>([
  ['cnf', { jwk: 1, jkt, ckt }],
  ['actx', { type: 0 }],
  ['catdpop', { window: 0, jti: 1, crit: -1 }],
  ...['or', 'nor', 'and'].map((name) => [name, CLAIM_NAMES] as const),
])

/** Decodes a CAT or CWT proof into the shape of a JWT, with names in place of the known labels. */
export function readCwt(text: string): { header: JsonObject; claims?: JsonObject } | undefined {
  const cwt = decodeCwt(text)
  if (!cwt.ok) return undefined
  const labelled = new Map([...cwt.unprotectedHeader, ...cwt.protectedHeader])
  const names = labelled.get(proofKey) instanceof Map ? PROOF_HEADER_NAMES : HEADER_NAMES
  const header = toObject(labelled, names)
  return {
    header: { cose: cwt.type, ...header, alg: cwt.alg ?? header.alg },
    claims: cwt.claims && toObject(cwt.claims, CLAIM_NAMES),
  }
}

/** Returns the verifier options for CATs that `issuer` protects with these keys. */
export function catOptions(keys: unknown[], issuer: string | undefined): VerifierOptions {
  return { tokenFormats: [catFormat({ keys: keys as Jwk[], issuer })] }
}

function toObject(map: Map<unknown, unknown>, names: Names): JsonObject {
  const entries = [...map].map(([label, value]) => {
    // Text labels are quoted, so that the label "exp" cannot be mistaken for the claim.
    const name = Object.keys(names).find((known) => names[known] === label) ?? describeLabel(label)
    // The key is converted to a JWK, so that `redact` recognises its private members.
    if (name === 'jwk') return [name, coseKeyToJwk(value) ?? { error: 'this key cannot be read' }]
    return [name, toJson(value, NAMES_WITHIN.get(name) ?? {})]
  })
  return Object.fromEntries(entries)
}

function describeLabel(label: unknown): string {
  return typeof label === 'string' ? `'${label}'` : String(label)
}

/**
 * Bytes are written in CBOR's diagnostic notation (RFC 8949 §8). The decoder's nesting limit bounds the
 * recursion.
 */
function toJson(value: unknown, names: Names): unknown {
  if (value instanceof Map) return toObject(value, names)
  if (Array.isArray(value)) return value.map((item) => toJson(item, names))
  if (value instanceof Uint8Array) {
    const bytes = Buffer.from(value)
    return /^[ -~]*$/.test(bytes.toString('latin1')) ? `'${bytes}'` : `b64'${bytes.toString('base64url')}'`
  }
  return isObject(value) ? { tag: value.tag, value: toJson(value.value, {}) } : value
}
