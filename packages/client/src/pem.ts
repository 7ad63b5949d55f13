// WebCrypto only imports PKCS #8, and must be told the algorithm. So this file wraps PKCS #1 and SEC 1 keys
// in PKCS #8 and tries each algorithm. It never parses the key itself.
import { backend } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'

interface KeyFormat {
  parameters: AlgorithmIdentifier | EcKeyImportParams | RsaHashedImportParams
  /** The PEM label of the PKCS #1 or SEC 1 form, and the AlgorithmIdentifier to wrap it with (RFC 5208 §5). */
  legacy?: { label: string; identifier: number[] }
}

const [SEQUENCE, INTEGER, OCTET_STRING, NULL, OID] = [0x30, 0x02, 0x04, 0x05, 0x06]
const RSA_ENCRYPTION = der(OID, [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 1, 1])
const EC_PUBLIC_KEY = der(OID, [0x2a, 0x86, 0x48, 0xce, 0x3d, 2, 1])

const KEY_FORMATS: KeyFormat[] = [
  { parameters: 'Ed25519' },
  ecFormat('P-256', [0x2a, 0x86, 0x48, 0xce, 0x3d, 3, 1, 7]),
  ecFormat('P-384', [0x2b, 0x81, 4, 0, 0x22]),
  ecFormat('P-521', [0x2b, 0x81, 4, 0, 0x23]),
  {
    parameters: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
    legacy: { label: 'RSA ', identifier: [...RSA_ENCRYPTION, ...der(NULL, [])] },
  },
  { parameters: 'Ed448' },
]

const PRIVATE_KEY_BLOCK = /-----BEGIN (RSA |EC |)PRIVATE KEY-----([\w\s+/=\\]*)-----END/g

/** Converts a PEM private key in PKCS #8, PKCS #1 or SEC 1 to a JWK without `alg`. */
export async function jwkFromPem(text: string): Promise<JsonWebKey> {
  if (/BEGIN ENCRYPTED|Proc-Type:/.test(text))
    invalidKey('is encrypted; decrypt it with: openssl pkey -in FILE')
  if (text.includes('BEGIN OPENSSH')) invalidKey("is in OpenSSH's own format; use PKCS #8 or a JWK")
  if (!text.includes('PRIVATE')) invalidKey('is a public key or a certificate; signing needs the private key')
  const [block, ...others] = text.matchAll(PRIVATE_KEY_BLOCK)
  if (others.length > 0) invalidKey('has several private keys; keep one')
  const [, label, body = ''] = block ?? invalidKey('is PEM that is damaged or cut short')
  // A key from an environment file may have its line breaks escaped as `\n`.
  const base64 = body.replace(/\\[rn]|[\s=]/g, '')
  const bytes = [...(backend.decodeBase64url(base64.replaceAll('+', '-').replaceAll('/', '_')) ?? [])]

  for (const { parameters, legacy } of KEY_FORMATS) {
    const pkcs8 = new Uint8Array(legacy && legacy.label === label ? toPkcs8(legacy.identifier, bytes) : bytes)
    const key = await crypto.subtle.importKey('pkcs8', pkcs8, parameters, true, ['sign']).catch(() => {})
    if (key) return { ...(await crypto.subtle.exportKey('jwk', key)), alg: undefined }
  }
  return invalidKey('is PEM that is damaged, or of a kind other than Ed25519, Ed448, EC and plain RSA')
}

function ecFormat(namedCurve: string, oid: number[]): KeyFormat {
  const identifier = [...EC_PUBLIC_KEY, ...der(OID, oid)]
  return { parameters: { name: 'ECDSA', namedCurve }, legacy: { label: 'EC ', identifier } }
}

function toPkcs8(identifier: number[], key: number[]): number[] {
  return der(SEQUENCE, [...der(INTEGER, [0]), ...der(SEQUENCE, identifier), ...der(OCTET_STRING, key)])
}

function der(tag: number, content: number[]): number[] {
  const { length } = content
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff]
  return [tag, ...size, ...content]
}

function invalidKey(problem: string): never {
  return option.wrong('key', problem)
}
