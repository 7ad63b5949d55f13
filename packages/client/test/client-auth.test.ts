import { exportKeyPair, generateKeyPair } from '@epop/client'
import { ClientSecretJwt, createOAuthClient, PrivateKeyJwt } from '@epop/client/oauth'
import { decodeJwt } from 'jose'
import { describe, expect, test } from 'vitest'
import { OPAQUE_API, REDIRECT, startIssuer } from '../../oidc-provider/test/setup.ts'

const signer = await generateKeyPair('ES256', { extractable: true })
const { d: _, ...publicJwk } = await exportKeyPair(signer)
const HMAC_SECRET = 's'.repeat(32)
const grant_types = ['client_credentials', 'authorization_code']
const clients = [
  { client_id: 'billing-app', client_secret: 'a-b_c.d~e' },
  { client_id: 'urn:a b', client_secret: '+/%:&= ' },
  { client_id: 'key', token_endpoint_auth_method: 'private_key_jwt', jwks: { keys: [publicJwk] } },
  { client_id: 'hmac', token_endpoint_auth_method: 'client_secret_jwt', client_secret: HMAC_SECRET },
].map((client) => ({ ...client, grant_types }))
const { url: issuer } = await startIssuer({ config: { clients } })

async function connect(options) {
  const posts = []
  function record(url, init) {
    if (init.method === 'POST') posts.push({ url, ...init })
    return fetch(url, init)
  }
  const oauth = await createOAuthClient({ issuer, fetch: record, ...options })
  const session = await oauth.clientCredentials({ scope: 'orders:read', resource: OPAQUE_API })
  return { oauth, session, posts }
}

test.each([
  ['billing-app', 'a-b_c.d~e', 'billing-app:a-b_c.d~e'],
  ['urn:a b', '+/%:&= ', 'urn%3Aa%20b:%2B%2F%25%3A%26%3D%20'],
])('Basic authentication escapes only what it must: %s', async (clientId, clientSecret, sent) => {
  const { posts } = await connect({ clientId, clientSecret })
  expect(posts[0].headers.get('authorization')).toBe(`Basic ${btoa(sent)}`)
})

describe.each([
  ['key', PrivateKeyJwt(signer.privateKey)],
  ['hmac', ClientSecretJwt(HMAC_SECRET)],
])("the audience of the %s client's assertion", (clientId, clientAuth) => {
  const audienceOf = ({ body }) => decodeJwt(body.get('client_assertion')).aud

  test.each([
    ['the issuer by default', undefined, issuer],
    ['the given text', `${issuer}/token`, `${issuer}/token`],
  ])('is %s', async (_, assertionAudience, expected) => {
    const { posts } = await connect({ clientId, clientAuth, assertionAudience })
    expect(posts.map(audienceOf)).toEqual([expected])
  })

  test('can follow the endpoint', async () => {
    const { oauth, session, posts } = await connect({ clientId, clientAuth, assertionAudience: (url) => url })
    await oauth.startLogin({ redirectUri: REDIRECT, keyPair: await generateKeyPair() })
    await session.revoke()
    expect(posts.map(audienceOf)).toEqual(
      ['token', 'request', 'token/revocation'].map((path) => `${issuer}/${path}`),
    )
  })
})

test.each([
  { clientSecret: 'secret', assertionAudience: issuer },
  { clientAuth: ClientSecretJwt(HMAC_SECRET), assertionAudience: '' },
  { clientAuth: ClientSecretJwt(HMAC_SECRET), assertionAudience: () => undefined },
])('refuses an unusable assertionAudience (%#)', async (options) => {
  await expect(connect({ clientId: 'hmac', ...options })).rejects.toThrow('"assertionAudience"')
})
