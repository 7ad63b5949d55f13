// The two JWTs that prove possession of a key: EPOP envelopes and DPoP proofs.
import type { Actx, Rctx } from '@epop/core'
import { backend, signWithKey } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { type JsonObject, parseUrl } from '@epop/core/internal/util'
import { DPOP_TYPE, ENVELOPE_TYPE, GENERIC_TYPE } from '@epop/core/internal/wire'
import { checkHeaderHashes, type HeaderHashes } from './bind.ts'
import { type CnonceParameters, createCnonce } from './cnonce.ts'
import { checkKeyPair, describeKey } from './keys.ts'

/** Options for `createEnvelope`. */
export interface EnvelopeOptions {
  keyPair: CryptoKeyPair
  /** The `ntk` claim. This is the access token or, in a request to an issuer, a refresh token or an inner envelope. */
  accessToken?: string
  /** The request context. Without `res` and `method`, a server that receives the envelope can replay it at another. */
  rctx?: Rctx
  /** The headers that the envelope covers, from `bindRequest`. They are sent as `rctx.hdr`. */
  hdr?: HeaderHashes
  /** The receiving server's cnonce settings, from `cnonceOf`. */
  cnonce?: CnonceParameters
  /** The key thumbprint to declare in `cnf.jkt`, for a code exchange or a key rotation. */
  jkt?: string
  /** Returns the current time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/** Options for `createProof`. */
export interface DpopProofOptions {
  keyPair: CryptoKeyPair
  /** The access token that is sent with the proof. Omit it for a request to a token endpoint. */
  accessToken?: string | Uint8Array
  /** The URL of the HTTP request. */
  url?: string | URL
  /** The method of the HTTP request. */
  method?: string
  /** The context of a generic proof (`dpop-proof+jwt`), for use outside HTTP. It replaces `url` and `method`. */
  actx?: Actx
  /** The headers that the proof covers, from `bindRequest`. */
  hdr?: HeaderHashes
  /** The latest `DPoP-Nonce` header from the server. */
  nonce?: string
  /** Returns the current time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

const encoder = new TextEncoder()

/**
 * Creates an EPOP envelope: a signed JWT that contains the token. Create a new one for each request.
 *
 * @example
 * const envelope = await createEnvelope({ keyPair, accessToken, rctx: { res: url, method: 'GET' } })
 * await fetch(url, { headers: { authorization: `EPOP ${envelope}` } })
 */
export async function createEnvelope(options: EnvelopeOptions): Promise<string> {
  options = option.copy(options, 'options', ['keyPair', 'accessToken', 'rctx', 'hdr', 'cnonce', 'jkt', 'now'])
  const { keyPair, cnonce, jkt, now = Date.now } = options
  const { publicKey } = checkKeyPair(keyPair)
  const rctx =
    options.rctx === undefined ? undefined : option.copy(options.rctx, 'rctx', ['res', 'method', 'id'])
  for (const [name, value] of Object.entries(rctx ?? {})) option.optional(value, `rctx.${name}`, option.text)
  const hdr = option.optional(options.hdr, 'hdr', checkHeaderHashes)
  const jti = randomJti()
  const iat = Math.floor(now() / 1000)
  return signJwt(keyPair, ENVELOPE_TYPE, {
    jti,
    iat,
    ntk: option.optional(options.accessToken, 'accessToken', option.accessToken),
    cnonce: cnonce && (await createCnonce(publicKey, cnonce, jti, iat)),
    rctx: hdr ? { ...rctx, hdr } : rctx,
    cnf: jkt === undefined ? undefined : { jkt: option.text(jkt, 'jkt') },
  })
}

/**
 * Creates a DPoP proof. Create a new one for each request.
 *
 * @example
 * const dpop = await createProof({ keyPair, accessToken, url, method: 'GET' })
 * await fetch(url, { headers: { authorization: `DPoP ${accessToken}`, dpop } })
 */
export async function createProof(options: DpopProofOptions): Promise<string> {
  options = option.copy(options, 'options', [
    'keyPair',
    'accessToken',
    'url',
    'method',
    'actx',
    'hdr',
    'nonce',
    'now',
  ])
  const { keyPair, accessToken, url, method, actx, now = Date.now } = options
  if (accessToken && !ArrayBuffer.isView(accessToken)) option.accessToken(accessToken, 'accessToken')
  if (actx) option.text(actx.type, 'actx.type')
  if (actx && (url ?? method) !== undefined) option.wrong('actx', 'replaces "url" and "method"')
  return signJwt(keyPair, actx ? GENERIC_TYPE : DPOP_TYPE, {
    jti: randomJti(),
    iat: Math.floor(now() / 1000),
    ...(actx ? { actx } : httpClaims(url, method)),
    hdr: option.optional(options.hdr, 'hdr', checkHeaderHashes),
    ath: accessToken === undefined ? undefined : await backend.sha256(accessToken),
    nonce: option.optional(options.nonce, 'nonce', option.text),
  })
}

/** RFC 9449 §4.2: `htu` has no query or fragment. */
function httpClaims(url: string | URL | undefined, method: string | undefined): JsonObject {
  const { origin, pathname } = parseUrl(url ?? '') ?? option.wrong('url', 'must be an absolute URL')
  return { htm: option.text(method, 'method').toUpperCase(), htu: origin + pathname }
}

/** Returns 128 random bits (EPOP §11.2). */
function randomJti(): string {
  return backend.encodeBase64url(crypto.getRandomValues(new Uint8Array(16)))
}

/** Signs a JWT whose header contains the public key. */
async function signJwt(keyPair: CryptoKeyPair, typ: string, claims: JsonObject): Promise<string> {
  const { alg, jwk } = await describeKey(keyPair)
  const signingInput = `${encodeJson({ typ, alg, jwk })}.${encodeJson(claims)}`
  const signature = await signWithKey(keyPair.privateKey, { alg, jwk }, encoder.encode(signingInput))
  return `${signingInput}.${backend.encodeBase64url(signature)}`
}

function encodeJson(value: JsonObject): string {
  return backend.encodeBase64url(encoder.encode(JSON.stringify(value)))
}
