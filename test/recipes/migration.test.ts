// The exceptions that docs/migration.md lists, in its order.
import { generateKeyPairSync } from 'node:crypto'
import { expect, test } from 'vitest'
import { API, bearer, dpop, jwksOf, makeKey, NOW, token } from '../support/signer.ts'
import { harness } from '../support/verify.ts'

const OPTIONS = { schemes: ['EPOP', 'DPoP', 'Bearer'], strictTokens: true }
const plain = (claims?, header?, key?) => token({ cnf: undefined, ...claims }, header, key)

test('an unbound token keeps working, and a DPoP proof does once', async () => {
  const { check } = harness(OPTIONS)
  const headers = dpop()
  expect([await check(bearer()), await check(headers), await check(headers)]).toEqual([200, 200, 'replayed'])
})

test.each([
  ['a token in a cookie', { cookie: `token=${plain()}` }],
  ...['iss', 'aud', 'exp'].map((claim) => [`no ${claim}`, bearer(plain({ [claim]: undefined }))]),
  ['a token at its exp', bearer(plain({ exp: NOW }))],
  ['an ID token', bearer(plain({ at_hash: 'x' }, { typ: 'JWT' }))],
  ['ES256K', bearer(plain({}, { alg: 'ES256K' }))],
  ['a token over 16 KiB', bearer(plain({ groups: 'x'.repeat(16_384) }))],
  ['a bound token as Bearer', bearer(token())],
  ['a bad token on an optional route', bearer(plain({ exp: NOW - 1 })), { optional: true }],
  ['an old proof', dpop({ iat: NOW - 61 })],
  ['an early proof', dpop({ iat: NOW + 31 })],
  ['a proof without ath', dpop({ ath: undefined })],
  ['a proof for another host', dpop({ htu: `${API}:8443/orders` })],
])('refuses %s', async (_name, headers, rule?) => {
  expect((await harness(OPTIONS).verify(headers, rule)).status).toBe(401)
})

test('a short secret stops the start, and a short RSA key verifies nothing', async () => {
  expect(() => harness({ jwks: undefined, secret: 'x'.repeat(31) })).toThrow('"secret"')
  const weak = makeKey('RS256', generateKeyPairSync('rsa', { modulusLength: 1024 }))
  const { check } = harness({ ...OPTIONS, jwks: jwksOf({ weak }) })
  expect(await check(bearer(plain({}, { kid: 'weak' }, weak)))).toBe('keys_unavailable')
})
