// WebCrypto reads PKCS #8 only, and must be told the algorithm. It does all the parsing of the key itself.
import { backend } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'

interface Kind {
  parameters: AlgorithmIdentifier | EcKeyImportParams | RsaHashedImportParams
  /** The label of this kind's older format, and the AlgorithmIdentifier that makes PKCS #8 of it (RFC 5208 §5). */
  older?: { label: string; identifier: number[] }
}

const [SEQUENCE, INTEGER, OCTET_STRING, NULL, OID] = [0x30, 0x02, 0x04, 0x05, 0x06]
const RSA_ENCRYPTION = der(OID, [0x2a, 0x86, 0x48, 0x86, 0xf7, 0x0d, 1, 1, 1])
const EC_PUBLIC_KEY = der(OID, [0x2a, 0x86, 0x48, 0xce, 0x3d, 2, 1])

const KINDS: Kind[] = [
  { parameters: 'Ed25519' },
  curve('P-256', [0x2a, 0x86, 0x48, 0xce, 0x3d, 3, 1, 7]),
  curve('P-384', [0x2b, 0x81, 4, 0, 0x22]),
  curve('P-521', [0x2b, 0x81, 4, 0, 0x23]),
  {
    parameters: { name: 'RSASSA-PKCS1-v1_5', hash: 'SHA-256' },
    older: { label: 'RSA ', identifier: [...RSA_ENCRYPTION, ...der(NULL, [])] },
  },
  { parameters: 'Ed448' },
]

const BLOCK = /-----BEGIN (RSA |EC |)PRIVATE KEY-----([\w\s+/=\\]*)-----END/g

/** The private key in PEM text, be it PKCS #8, PKCS #1 or SEC 1, as a JWK without `alg`. */
export async function jwkFromPem(text: string): Promise<JsonWebKey> {
  if (/BEGIN ENCRYPTED|Proc-Type:/.test(text)) wrong('is encrypted; decrypt it with: openssl pkey -in FILE')
  if (text.includes('BEGIN OPENSSH')) wrong("is in OpenSSH's own format; use PKCS #8 or a JWK")
  if (!text.includes('PRIVATE')) wrong('is a public key or a certificate; signing needs the private key')
  const [block, ...others] = text.matchAll(BLOCK)
  if (others.length > 0) wrong('has several private keys; keep one')
  const [, label, body = ''] = block ?? wrong('is PEM that is damaged or cut short')
  // From an environment file, line breaks come as a backslash and a letter.
  const base64 = body.replace(/\\[rn]|[\s=]/g, '')
  const bytes = [...(backend.decodeBase64url(base64.replaceAll('+', '-').replaceAll('/', '_')) ?? [])]

  for (const { parameters, older } of KINDS) {
    const pkcs8 = new Uint8Array(older && older.label === label ? toPkcs8(older.identifier, bytes) : bytes)
    const key = await crypto.subtle.importKey('pkcs8', pkcs8, parameters, true, ['sign']).catch(() => {})
    if (key) return { ...(await crypto.subtle.exportKey('jwk', key)), alg: undefined }
  }
  return wrong('is PEM that is damaged, or of a kind other than Ed25519, Ed448, EC and plain RSA')
}

function curve(namedCurve: string, oid: number[]): Kind {
  const identifier = [...EC_PUBLIC_KEY, ...der(OID, oid)]
  return { parameters: { name: 'ECDSA', namedCurve }, older: { label: 'EC ', identifier } }
}

function toPkcs8(identifier: number[], key: number[]): number[] {
  return der(SEQUENCE, [...der(INTEGER, [0]), ...der(SEQUENCE, identifier), ...der(OCTET_STRING, key)])
}

function der(tag: number, content: number[]): number[] {
  const { length } = content
  const size = length < 0x80 ? [length] : length < 0x100 ? [0x81, length] : [0x82, length >> 8, length & 0xff]
  return [tag, ...size, ...content]
}

function wrong(problem: string): never {
  return option.wrong('key', problem)
}
