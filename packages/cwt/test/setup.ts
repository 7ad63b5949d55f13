import { createHmac, createPrivateKey, generateKeyPairSync, randomBytes } from 'node:crypto'
import { encode, Tag } from '../src/cbor/codec.ts'

export const NOW = 1_700_000_000
export const now = () => NOW * 1000
export const hex = (text: string) => new Uint8Array(Buffer.from(text.replaceAll(' ', ''), 'hex'))
export const utf8 = (text: string) => new TextEncoder().encode(text)
export const cbor = (value: unknown) => encode(value, 'value')
export const map = (...entries: [unknown, unknown][]) => new Map(entries) as Map<number, unknown>
export const reasonOf = (result) => (result.ok ? 'ok' : result.reason)

export function secretKey(alg = 'HS256', bytes = 32) {
  return { kty: 'oct', alg, k: randomBytes(bytes).toString('base64url') }
}

export function signingKey(alg: string) {
  const curve = { ES256: 'P-256', ES384: 'P-384', ES512: 'P-521' }[alg]
  const { privateKey } = curve
    ? generateKeyPairSync('ec', { namedCurve: curve })
    : alg === 'EdDSA'
      ? generateKeyPairSync('ed25519')
      : generateKeyPairSync('rsa', { modulusLength: 2048 })
  // Through DER: exporting a just-generated key as a JWK can deadlock Node 20's garbage collector.
  const der = { format: 'der', type: 'pkcs8' } as const
  return { ...createPrivateKey({ key: privateKey.export(der), ...der }).export({ format: 'jwk' }), alg }
}

export const key = secretKey()

/** A COSE_Mac0 with a good MAC by `key` over any payload and headers. */
export function mac0(payload: Uint8Array, header = map([1, 5]), unprotected = map(), macBytes = 32) {
  const protectedBytes = header.size > 0 ? cbor(header) : hex('')
  const mac = createHmac('sha256', Buffer.from(key.k, 'base64url'))
    .update(cbor(['MAC0', protectedBytes, hex(''), payload]))
    .digest()
  return cbor(new Tag([protectedBytes, unprotected, payload, mac.subarray(0, macBytes)], 17))
}
