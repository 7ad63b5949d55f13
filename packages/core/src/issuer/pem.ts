// Finds the numbers of a public key in PEM or DER. WebCrypto cannot do this synchronously, at start-up, or without
// being told the key's type. The numbers are validated when the key is imported, like those of any JWK.
import { backend } from '#crypto'
import type { JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'

const PEM = /-----BEGIN ([A-Z ]+)-----([^-]+)-----END \1-----/
const VERSION_TAG = 0xa0
const UNCOMPRESSED_POINT = 4

/** Key types by the hex of their last object identifier (RFC 3279 §2.3.1, RFC 5480 §2.1.1.1, RFC 8410 §3). */
const KEY_TYPES: Record<string, { kty: string; crv?: string }> = {
  '2a864886f70d010101': { kty: 'RSA' },
  '2a8648ce3d030107': { kty: 'EC', crv: 'P-256' },
  '2b81040022': { kty: 'EC', crv: 'P-384' },
  '2b81040023': { kty: 'EC', crv: 'P-521' },
  '2b6570': { kty: 'OKP', crv: 'Ed25519' },
}

/** Converts one PEM public key or certificate to a JWK. Only a certificate's key is read, not its dates or chain. */
export function jwkFromPem(value: unknown, name: string): JsonObject {
  // An environment variable often has `\n` in place of each line break.
  const text = option.text(value, name).replace(/\\[rn]/g, '\n')
  if (text.includes('PRIVATE KEY')) option.wrong(name, 'must be a public key, not a private one')
  if (text.split('-----BEGIN').length > 2)
    option.wrong(name, 'must hold one key or certificate; give several keys as "jwks"')
  const [, label, base64 = ''] = PEM.exec(text) ?? []
  try {
    const der = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0))
    if (label === 'PUBLIC KEY') return jwkFromSpki(der)
    if (label === 'CERTIFICATE') return jwkFromSpki(findSpki(der))
    if (label === 'RSA PUBLIC KEY') return jwkFromPkcs1(der)
  } catch {
    // Every kind of damage gets the error below.
  }
  return option.wrong(
    name,
    'must be a PEM public key or certificate, for RSA, P-256, P-384, P-521 or Ed25519',
  )
}

/** The SubjectPublicKeyInfo of a DER certificate (RFC 5280 §4.1). Throws if there is none. */
export function findSpki(certificate: Uint8Array): Uint8Array<ArrayBuffer> {
  const fields = childrenOf(childOf(certificate, 0).whole)
  // Before the key come an optional version, the serial number, the algorithm, issuer, validity and subject.
  return new Uint8Array((fields[fields[0]?.whole[0] === VERSION_TAG ? 6 : 5] as Element).whole)
}

function jwkFromSpki(spki: Uint8Array): JsonObject {
  const [algorithm, parameters] = childrenOf(childOf(spki, 0).whole)
  // An EC key names its curve in the parameters. Other keys have none, or a null.
  const identifier = (parameters?.contents.length ? parameters : algorithm)?.contents ?? []
  const type = KEY_TYPES[Array.from(identifier, (byte) => byte.toString(16).padStart(2, '0')).join('')]
  // The first byte of a bit string counts its unused bits.
  const key = childOf(spki, 1).contents.subarray(1)
  const encode = backend.encodeBase64url
  if (type?.kty === 'RSA') return jwkFromPkcs1(key)
  if (type?.kty === 'OKP') return { ...type, x: encode(key) }
  if (!type || key[0] !== UNCOMPRESSED_POINT) throw new TypeError('unsupported key')
  const middle = (key.length + 1) / 2
  return { ...type, x: encode(key.subarray(1, middle)), y: encode(key.subarray(middle)) }
}

/** RFC 8017 §A.1.1. */
function jwkFromPkcs1(der: Uint8Array): JsonObject {
  const [n, e] = [0, 1].map((index) => backend.encodeBase64url(childOf(der, index).contents))
  return { kty: 'RSA', n, e }
}

/** A DER element, with and without its tag and length. */
interface Element {
  whole: Uint8Array
  contents: Uint8Array
}

function firstElementOf(der: Uint8Array): Element {
  const first = der[1] ?? 0
  const start = first < 0x80 ? 2 : 2 + first - 0x80
  const length = first < 0x80 ? first : der.subarray(2, start).reduce((sum, byte) => sum * 256 + byte, 0)
  if (start + length > der.length) throw new RangeError('truncated DER')
  return { whole: der.subarray(0, start + length), contents: der.subarray(start, start + length) }
}

/** The first members of a DER sequence. No caller needs more than seven. */
function childrenOf(sequence: Uint8Array): Element[] {
  const children: Element[] = []
  for (let rest = firstElementOf(sequence).contents; rest.length > 0 && children.length < 7; ) {
    const child = firstElementOf(rest)
    children.push(child)
    rest = rest.subarray(child.whole.length)
  }
  return children
}

function childOf(sequence: Uint8Array, index: number): Element {
  const child = childrenOf(sequence)[index]
  if (!child) throw new RangeError('truncated DER')
  return child
}
