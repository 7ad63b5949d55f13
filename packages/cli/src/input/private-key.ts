import { createPrivateKey, type JsonWebKey } from 'node:crypto'
import { importKeyPair } from '@epop/client'
import { CliError } from '../errors.ts'
import { cleanPastedText, parseWrappedJson, unquote } from './text.ts'

const PEM = /-----BEGIN\s([A-Z\s]*PRIVATE\sKEY)-----([\w\s+/=\\]*)-----END/

/** Whether the text looks like a key, even an unusable one. */
export function looksLikeKey(text: string): boolean {
  return /-----BEGIN|"kty"\s*:/.test(cleanPastedText(text).replaceAll('\n', ''))
}

/** Reads a private key: a JWK, a JWK Set with one key, or PEM in PKCS #8, PKCS #1 or SEC 1. */
export async function readKeyPair(raw: string): Promise<CryptoKeyPair> {
  const text = unquote(cleanPastedText(raw))
  const jwk = text.includes('-----BEGIN') ? fromPem(text) : fromJson(text)
  return importKeyPair(jwk).catch((error: unknown) => {
    const problem = error instanceof TypeError && /^epop: "key" (.+)/.exec(error.message)?.[1]
    if (!problem) throw error
    return fail(problem)
  })
}

function fromJson(text: string): JsonWebKey {
  if (text === '') fail('is empty')
  return parseWrappedJson(text, 'the key') ?? fail('is neither a JWK nor PEM')
}

/** Unlike `importKeyPair`, this also reads a PEM block whose first line has been wrapped. */
function fromPem(text: string): JsonWebKey {
  if (/BEGIN ENCRYPTED|Proc-Type:/.test(text)) fail('is encrypted; decrypt it with: openssl pkey -in FILE')
  if (text.includes('BEGIN OPENSSH')) fail("is in OpenSSH's own format; use PKCS #8 or a JWK")
  if (!text.includes('PRIVATE')) fail('is a public key or a certificate; signing needs the private key')
  const [block = '', label = '', body = ''] = PEM.exec(text) ?? fail('is PEM that is damaged or cut short')
  if (PEM.test(text.replace(block, ''))) fail('has several private keys; keep one')
  // In an environment file, line breaks are written as `\n` or `\r`.
  const key = Buffer.from(body.replace(/\\[rn]/g, ''), 'base64')
  const type = label.startsWith('RSA') ? 'pkcs1' : label.startsWith('EC') ? 'sec1' : 'pkcs8'
  try {
    return createPrivateKey({ key, format: 'der', type }).export({ format: 'jwk' })
  } catch {
    return fail('is PEM that is damaged, or of a kind other than Ed25519, Ed448, EC and plain RSA')
  }
}

function fail(problem: string): never {
  throw new CliError('input', `the key ${problem}`)
}
