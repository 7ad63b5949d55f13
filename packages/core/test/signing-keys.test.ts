// Which of an issuer's keys verifies a token, and what is reported when none can.
import { execFileSync } from 'node:child_process'
import { createPrivateKey, createPublicKey, generateKeyPairSync, X509Certificate } from 'node:crypto'
import { describe, expect, test } from 'vitest'
import { epop, ISSUER, issuerKey, jwksOf, makeKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const [ec, other] = [makeKey('ES256'), makeKey('ES256')]
const bytesOf = (text) => Buffer.from(text, 'base64url')

/** A verifier whose issuer publishes these keys. */
function api(keys, options?) {
  const fetch = async () => Response.json({ keys })
  const setup = harness({ jwks: undefined, jwksUri: `${ISSUER}/jwks`, fetch, ...options })
  const present = (key, header?, claims?) => setup.check(epop({ ntk: token(claims, header, key) }))
  return { ...setup, present }
}

describe('a sound key in an unusual form', () => {
  const { n } = issuerKey.jwk
  test.each([
    ['a leading zero', { n: Buffer.concat([Buffer.of(0), bytesOf(n)]).toString('base64url') }],
    ['plain base64', { n: bytesOf(n).toString('base64') }],
    ['members that are null or empty', { use: null, alg: '', d: null, oth: [], key_ops: [], x5c: [] }],
    ['more operations', { key_ops: ['sign', 'verify', 'verify'] }],
    ['an ext that is text', { ext: 'true' }],
    ['a certificate that is not needed', { x5c: ['nonsense'] }],
  ])('verifies with %s', async (_name, members) => {
    const { present, verifier } = api([{ ...issuerKey.jwk, kid: 'one', ...members }])
    await verifier.ready()
    expect(await present(issuerKey)).toBe(200)
  })

  test('verifies with a number as kid', async () => {
    const { present } = api([{ ...ec.jwk, kid: 7 }])
    expect([await present(ec, { kid: '7' }), await present(ec)]).toEqual([200, 'token_key_unknown'])
  })

  test('verifies with a coordinate that lacks its leading zero', async () => {
    let key = makeKey('ES512')
    while (bytesOf(key.jwk.x)[0] !== 0) key = makeKey('ES512')
    const x = bytesOf(key.jwk.x).subarray(1).toString('base64url')
    expect(await api([{ ...key.jwk, x, kid: 'one' }]).present(key)).toBe(200)
  })

  test.each([
    ['RS256', 'RSA', 'rsa:2048'],
    ['ES256', 'EC', 'ec -pkeyopt ec_paramgen_curve:P-256'],
  ])('verifies %s with x5c alone', async (alg, kty, newKey) => {
    const args = `req -x509 -newkey ${newKey} -nodes -subj /CN=issuer -keyout -`.split(' ')
    const pem = execFileSync('openssl', args, { stdio: 'pipe' })
    const key = makeKey(alg, { privateKey: createPrivateKey(pem), publicKey: createPublicKey(pem) })
    const { present } = api([{ kty, kid: 'one', x5c: [new X509Certificate(pem).raw.toString('base64')] }])
    expect([await present(key), await present(alg === 'RS256' ? issuerKey : other)]).toEqual([
      200,
      'token_signature',
    ])
  })
})

describe('a key that cannot be used', () => {
  const short = makeKey('RS256', generateKeyPairSync('rsa', { modulusLength: 1024 }))
  test.each([
    ['has 1024 bits', short, {}],
    ['has private members', ec, { d: 'AAAA' }],
    ['lacks "verify"', ec, { key_ops: ['encrypt'] }],
    ['is not a valid public key', ec, { y: ec.jwk.x }],
    ['is not a valid public key', issuerKey, { e: 'AQ' }],
    ['has no certificate', issuerKey, { n: undefined, x5c: ['AAAA'] }],
  ])('is named in the refusal and by ready() when it %s', async (flaw, key, members) => {
    const { present, events, verifier } = api([{ ...key.jwk, kid: 'one', ...members }])
    expect(await present(key)).toBe('keys_unavailable')
    expect(events.at(-1).received).toContain(`key "one" ${flaw}`)
    await expect(verifier.ready()).rejects.toThrow(flaw)
  })

  test('does not stop the other keys', async () => {
    const { present, verifier } = api(jwksOf({ short, one: ec }).keys)
    await verifier.ready()
    expect([await present(ec), await present(other)]).toEqual([200, 'token_signature'])
  })

  test.each([
    ['is for encryption', { use: 'enc' }],
    ['is for another algorithm', { alg: 'PS256' }],
  ])('is not tried when it %s', async (_name, members) => {
    const { present, verifier } = api([{ ...issuerKey.jwk, kid: 'one', ...members }], {
      tokenAlgorithms: ['RS256'],
    })
    expect(await present(issuerKey)).toBe('token_key_unknown')
    await expect(verifier.ready()).rejects.toThrow('no signing key for RS256')
  })

  test('ready() rejects an empty set, unless the issuer can be asked about opaque tokens', async () => {
    await expect(api([]).verifier.ready()).rejects.toThrow('no signing key')
    const introspection = { clientId: 'api', clientSecret: 's' }
    await expect(api([], { introspection }).verifier.ready()).resolves.toBeUndefined()
  })
})

test('a key without a kid is tried for any kid, if it is the only one for the algorithm', async () => {
  const { present } = api([ec.jwk, issuerKey.jwk])
  expect([await present(ec), await present(other)]).toEqual([200, 'token_signature'])
  expect(await api([ec.jwk, other.jwk]).present(ec)).toBe('token_key_unknown')
})

const v1 = (tenant) => `https://sts.windows.net/${tenant}/`
const v2 = (tenant) => `https://login.microsoftonline.com/${tenant}/v2.0`

test.each([
  [v2('a'), v2('a'), 200],
  [v2('{tenantid}'), v2('a'), 200],
  [v2('{tenantId}'), v2('a'), 200],
  [v2('a'), v1('a'), 200],
  [v2('a'), v2('b'), 'token_issuer'],
  [v2('a'), v1('b'), 'token_issuer'],
  [v2('a'), 'https://login.example/a/v2.0', 'token_issuer'],
  ['https://one.example', 'https://two.example', 'token_issuer'],
])('a key for %s and a token from %s get %s, listed or resolved', async (issuer, iss, verdict) => {
  const keys = [{ ...ec.jwk, kid: 'one', issuer }]
  const resolveIssuer = () => ({ issuer: iss, jwks: { keys } })
  for (const options of [{ issuer: iss }, { issuer: undefined, jwksUri: undefined, resolveIssuer }]) {
    expect(await api(keys, options).present(ec, {}, { iss })).toBe(verdict)
  }
})
