import type { JWK } from 'jose'
import { backend } from '#crypto'
import { webCryptoParameters } from '../crypto/parameters.ts'
import { ALGORITHMS, CURVES } from '../model/algorithms.ts'
import type { Awaitable } from '../model/awaitable.ts'
import { RSA_BITS } from '../model/limits.ts'
import { isObject } from '../util/json.ts'
import * as option from '../util/option.ts'
import type { IntrospectionOptions } from './introspection-options.ts'

/** Returns the headers and form fields that authenticate one call to the issuer. */
export type ClientAuth = () => Awaitable<{ headers?: Record<string, string>; form?: Record<string, string> }>

const METHODS = ['client_secret_basic', 'client_secret_post', 'private_key_jwt'] as const

export function parseClientAuth(
  options: IntrospectionOptions,
  issuer: string,
  now: () => number,
): ClientAuth {
  const { privateKey, authMethod = privateKey ? 'private_key_jwt' : 'client_secret_basic' } = options
  const clientId = option.text(options.clientId, 'introspection.clientId')
  if (privateKey && options.clientSecret) option.wrong('introspection.privateKey', 'replaces "clientSecret"')
  if (option.oneOf(authMethod, 'introspection.authMethod', METHODS) === 'private_key_jwt') {
    const audience = option.text(options.assertionAudience ?? issuer, 'introspection.assertionAudience')
    return privateKeyJwt(clientId, privateKey, audience, now)
  }
  if (options.assertionAudience !== undefined) {
    option.wrong('introspection.assertionAudience', 'needs "privateKey"')
  }
  const secret = option.text(options.clientSecret, 'introspection.clientSecret')
  if (authMethod === 'client_secret_post')
    return () => ({ form: { client_id: clientId, client_secret: secret } })
  // RFC 6749 §2.3.1: both parts are form-encoded first.
  const authorization = `Basic ${btoa(`${encodeURIComponent(clientId)}:${encodeURIComponent(secret)}`)}`
  return () => ({ headers: { authorization } })
}

/**
 * Authenticates with a signed JWT (RFC 7523 §2.2). Its audience is the issuer by default, so that no other
 * server can use it.
 */
function privateKeyJwt(
  clientId: string,
  jwk: JWK | undefined,
  audience: string,
  now: () => number,
): ClientAuth {
  if (!isObject(jwk) || typeof jwk.d !== 'string')
    option.wrong('introspection.privateKey', 'must be a private JWK')
  const key: JWK = { ...jwk }
  const alg = key.alg ?? ALGORITHMS.find((name) => CURVES[name]?.includes(key.crv ?? '')) ?? 'RS256'
  return async () => {
    const iat = Math.floor(now() / 1000)
    const claims = {
      iss: clientId,
      sub: clientId,
      aud: audience,
      jti: crypto.randomUUID(),
      iat,
      exp: iat + 60,
    }
    const form = {
      client_id: clientId,
      client_assertion_type: 'urn:ietf:params:oauth:client-assertion-type:jwt-bearer',
      client_assertion: await signJwt(claims, key, alg),
    }
    return { form }
  }
}

/** Signs with WebCrypto itself, because importing jose's signer would slow every API's cold start. */
async function signJwt(claims: object, jwk: JWK, algorithm: string): Promise<string> {
  const alg = ALGORITHMS.find((name) => name === algorithm)
  if (!alg) throw new Error(`"introspection.privateKey" cannot sign with ${algorithm}`)
  const parameters = webCryptoParameters(alg, jwk.crv)
  if (!(CURVES[alg]?.includes(jwk.crv ?? '') ?? true)) {
    throw new Error(`"introspection.privateKey" is on the wrong curve for ${alg}`)
  }
  // Runtimes disagree on the `alg` of an Edwards key, so they are not shown it.
  const { alg: _alg, ...members } = jwk
  const key = await crypto.subtle.importKey('jwk', members, parameters, false, ['sign'])
  if (((key.algorithm as RsaKeyAlgorithm).modulusLength ?? RSA_BITS.least) < RSA_BITS.least) {
    throw new Error(`"introspection.privateKey" must have at least ${RSA_BITS.least} bits`)
  }
  const utf8 = new TextEncoder()
  const signed = [{ alg, kid: jwk.kid }, claims]
    .map((part) => backend.encodeBase64url(utf8.encode(JSON.stringify(part))))
    .join('.')
  const signature = await crypto.subtle.sign(parameters, key, utf8.encode(signed))
  return `${signed}.${backend.encodeBase64url(new Uint8Array(signature))}`
}
