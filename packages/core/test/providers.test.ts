// Tokens made here in the shapes that these providers document. None comes from the provider itself.
import { expect, test } from 'vitest'
import { API, clientKey, epop, issuerKey, jwksOf, makeKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const bare = { scope: undefined, client_id: undefined, jti: undefined }

test.each([
  [
    'Auth0',
    { iss: 'https://tenant.auth0.example/', aud: [API, 'userinfo'], azp: 'app', scope: 'a b' },
    'JWT',
    {},
  ],
  [
    'Auth0 roles',
    { azp: 'app', scope: 'openid', permissions: ['a', 'b'] },
    'JWT',
    { scopeClaim: 'permissions' },
  ],
  ['Okta', { iss: 'https://okta.example/oauth2/default', cid: 'app', scp: ['a', 'b'] }, undefined, {}],
  ['Entra v1', { iss: 'https://sts.example/tenant/', appid: 'app', scp: 'a b' }, 'JWT', {}],
  ['Entra v2', { iss: 'https://entra.example/tenant/v2.0', azp: 'app', scp: 'a b' }, 'JWT', {}],
  [
    'Cognito',
    { aud: undefined, client_id: 'app', scope: 'a b' },
    undefined,
    { audience: 'app', audienceClaim: 'client_id' },
  ],
  [
    'Keycloak',
    { azp: 'app', scope: 'a b', typ: 'DPoP', cnf: { jkt: clientKey.jkt, 'kc-jkt-type': 'DPoP' } },
    'JWT',
    {},
  ],
])('reads a token in the shape of %s', async (_name, claims, typ, options) => {
  const { verify } = harness({ ...(claims.iss && { issuer: claims.iss }), ...options })
  const { auth } = await verify(epop({ ntk: token({ ...bare, ...claims }, { typ }) }))
  expect(auth).toMatchObject({ clientId: 'app', scopes: ['a', 'b'] })
})

test('holds only the named claim against the audience', async () => {
  const { check } = harness({ audienceClaim: 'client_id' })
  expect(await check(epop({ ntk: token({ aud: API }) }))).toBe('token_audience')
})

test('takes a token without a client, and only text as scopes', async () => {
  const { auth } = await harness().verify(epop({ ntk: token({ ...bare, scope: ['a', 1, '', null] }) }))
  expect(auth).toMatchObject({ clientId: undefined, scopes: ['a'] })
})

test('tries each fitting key for a token without a kid', async () => {
  const [first, second, stranger] = [makeKey('ES256'), makeKey('ES256'), makeKey('ES256')]
  const { check } = harness({ jwks: jwksOf({ first, second }) })
  expect(await check(epop({ ntk: token({}, { kid: undefined }, second) }))).toBe(200)
  expect(await check(epop({ ntk: token({}, { kid: undefined }, stranger) }))).toBe('token_signature')
})

test("keeps each issuer's keys and audience to itself", async () => {
  const otherKey = makeKey('ES256')
  const { check } = harness({
    issuer: undefined,
    jwks: undefined,
    issuers: [
      { issuer: 'https://a.example', jwks: jwksOf({ one: issuerKey }) },
      { issuer: 'https://b.example', jwks: jwksOf({ one: otherKey }), audience: 'b' },
    ],
  })
  const from = (iss, aud, key) => check(epop({ ntk: token({ iss, aud }, {}, key) }))
  expect(await from('https://a.example', API, issuerKey)).toBe(200)
  expect(await from('https://b.example', 'b', otherKey)).toBe(200)
  expect(await from('https://b.example', API, otherKey)).toBe('token_audience')
  expect(await from('https://a.example', API, otherKey)).toBe('token_key_unknown')
  expect(await from('https://c.example', API, issuerKey)).toBe('token_issuer')
})

test('verifies a token under each algorithm, with keys that name none', async () => {
  const algorithms = 'EdDSA Ed25519 ES256 ES384 ES512 PS256 PS384 PS512 RS256 RS384 RS512'.split(' ')
  const keys = Object.fromEntries(algorithms.map((alg) => [alg, makeKey(alg)]))
  const { check } = harness({ jwks: jwksOf(keys) })
  for (const [alg, key] of Object.entries(keys)) {
    const kid = /^[PR]S/.test(alg) ? 'RS256' : alg
    expect(await check(epop({ ntk: token({}, { kid }, key) }))).toBe(200)
  }
})
