import {
  type Client,
  createClient,
  createEnvelope,
  createProof,
  describeKey,
  generateKeyPair,
} from '@epop/client'
import type { Scheme } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { type JSONWebKeySet, SignJWT } from 'jose'

/** What `createTestIssuer` takes. */
export interface TestIssuerOptions {
  /** Default: `https://issuer.test`. Nothing is fetched from it. */
  issuer?: string
  /** Default: `https://api.test`. */
  audience?: string
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/** Who is calling. */
export interface TestCaller {
  /** Default: none. */
  scope?: string | readonly string[]
  /** More claims, or other values for the default ones. */
  claims?: Record<string, unknown>
  /** Default: EPOP. Bearer gets an unbound token. */
  scheme?: Scheme
  /** Default: the issuer's `keyPair`. */
  keyPair?: CryptoKeyPair
}

/** An issuer in this process, and the callers that it vouches for. */
export interface TestIssuer {
  /** Spread these into `createAuth`, so that it trusts this issuer. */
  options: { issuer: string; audience: string; jwks: JSONWebKeySet }
  /** The client key that tokens are bound to by default. */
  keyPair: CryptoKeyPair
  /** An access token, good for an hour. */
  token(caller?: TestCaller): Promise<string>
  /** The headers for one request to a public URL, for supertest, `app.request` and the like. */
  headers(method: string, url: string, caller?: TestCaller & { id?: string }): Promise<Record<string, string>>
  /** A client whose `fetch` signs every request. */
  client(caller?: TestCaller & { scheme?: 'EPOP' | 'DPoP' }): Promise<Client>
}

/**
 * Makes an issuer in this process, for tests only. Its key is new each time and never leaves memory.
 *
 * @example
 * const issuer = await createTestIssuer()
 * const app = buildApp(createAuth({ ...issuer.options, strictTokens: true, publicUrl: 'http://localhost' }))
 * await app.request('/orders', { headers: await issuer.headers('GET', 'http://localhost/orders') })
 */
export async function createTestIssuer(options: TestIssuerOptions = {}): Promise<TestIssuer> {
  options = option.copy(options, 'options', ['issuer', 'audience', 'now'])
  const { issuer = 'https://issuer.test', audience = 'https://api.test', now = Date.now } = options
  const signingKeys = await generateKeyPair('ES256')
  const { jwk, jkt: kid } = await describeKey(signingKeys)
  const defaultKeyPair = await generateKeyPair()

  async function token(caller: TestCaller = {}): Promise<string> {
    option.members(caller, 'caller', ['scope', 'claims', 'scheme', 'keyPair'])
    const { scope, claims, scheme = 'EPOP', keyPair = defaultKeyPair } = caller
    const isBound = option.oneOf(scheme, 'scheme', ['EPOP', 'DPoP', 'Bearer']) !== 'Bearer'
    const iat = Math.floor(now() / 1000)
    const payload = {
      iss: issuer,
      aud: audience,
      sub: 'test-user',
      client_id: 'test-client',
      jti: crypto.randomUUID(),
      iat,
      exp: iat + 3600,
      scope: typeof scope === 'string' ? scope : scope?.join(' '),
      cnf: isBound ? { jkt: (await describeKey(keyPair)).jkt } : undefined,
      ...claims,
    }
    return new SignJWT(payload)
      .setProtectedHeader({ typ: 'at+jwt', alg: 'ES256', kid })
      .sign(signingKeys.privateKey)
  }

  return {
    options: { issuer, audience, jwks: { keys: [{ ...jwk, kid }] } },
    keyPair: defaultKeyPair,
    token,

    async headers(method, url, { id, ...caller } = {}): Promise<Record<string, string>> {
      const { scheme = 'EPOP', keyPair = defaultKeyPair } = caller
      const signing = { keyPair, accessToken: await token(caller), now }
      if (scheme === 'EPOP') {
        return {
          authorization: `EPOP ${await createEnvelope({ ...signing, rctx: { res: url, method, id } })}`,
        }
      }
      const authorization = `${scheme} ${signing.accessToken}`
      if (scheme === 'Bearer') return { authorization }
      return { authorization, dpop: await createProof({ ...signing, url, method }) }
    },

    async client(caller = {}) {
      const { scheme, keyPair = defaultKeyPair } = caller
      return createClient({ keyPair, accessToken: await token(caller), scheme, now })
    },
  }
}
