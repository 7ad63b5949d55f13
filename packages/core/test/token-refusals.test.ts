// What each refusal of a token reports, and the exact edge of each limit.
import { createHmac } from 'node:crypto'
import { Refusal } from '@epop/core/internal/formats'
import { describe, expect, test, vi } from 'vitest'
import {
  API,
  bearer,
  clientKey,
  dpop,
  encode,
  epop,
  ISSUER,
  issuerKey,
  jwksOf,
  NOW,
  sha256,
  sign,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { ALL_SCHEMES, formatOf, MS, ORDERS, outcome, reporting, throwing } from './outcomes.ts'

const withToken = (claims?, header?, key?) => epop({ ntk: token(claims, header, key) })
const NO_JWT = 'token_malformed | a JWT, or an opaque token with introspection turned on'
const [HEADER, PAYLOAD] = token().split('.')

describe('a JWT', () => {
  test.each([
    [{ iss: 'other' }, `token_issuer | ${ISSUER} | other`],
    [{ aud: ['a', 'b'] }, `token_audience | ${API} | a b`],
    [{ aud: undefined }, `token_audience | ${API}`],
    [{ exp: undefined }, 'token_malformed | the exp claim'],
    [{ exp: String(NOW + 1) }, 'token_malformed | a number as exp'],
    [{ nbf: null }, 'token_malformed | a number as nbf'],
    [{ exp: NOW + 1 }, 'ok'],
    [{ exp: NOW }, `token_expired | an exp after ${NOW} | ${NOW}`],
    [{ nbf: NOW + 30 }, 'ok'],
    [{ nbf: NOW + 31 }, `token_not_yet_valid | an nbf before ${NOW + 30} | ${NOW + 31}`],
    [{ token_use: 'id' }, 'token_type | an access token | id'],
    [{ token_use: ['id'] }, 'ok'],
    [{ type: 'refresh' }, 'token_type | an access token | refresh'],
    [
      { events: { 'http://schemas.openid.net/event/backchannel-logout': {} } },
      'token_type | an access token | a logout token',
    ],
    [{ events: {} }, 'ok'],
    [{ cnf: undefined }, 'token_not_bound | a token with cnf.jkt'],
    [{ cnf: { jkt: thiefKey.jkt } }, `key_mismatch | ${thiefKey.jkt} | ${clientKey.jkt}`],
  ])('with the claims %j', async (claims, expected) => {
    expect(await outcome(withToken(claims))).toBe(expected)
  })

  test.each([
    [{ typ: undefined }, {}, 'ok'],
    [{ typ: 'other' }, {}, 'token_type | at+jwt or JWT | other'],
    [{ typ: ['at+jwt'] }, {}, 'token_type | at+jwt or JWT | at+jwt'],
    [{ typ: ['JWT'] }, {}, 'token_type | at+jwt or JWT | JWT'],
    [{ typ: 'JWT' }, { rfc9068: true }, 'token_type | at+jwt | JWT'],
    [{}, { tokenAlgorithms: ['ES256'] }, 'token_algorithm | ES256 | RS256'],
    [{ crit: [] }, {}, 'token_malformed | no crit header'],
    [{ kid: 1 }, {}, 'token_malformed | a string as kid'],
    [{ kid: 'two' }, {}, 'token_key_unknown |  | two'],
    [{ alg: undefined }, {}, NO_JWT],
  ])('with the header %j and the options %j', async (header, options, expected) => {
    expect(await outcome(withToken({}, header), options)).toBe(expected)
  })

  test.each([
    ['nothing', '', 'token_missing'],
    ['the largest size', 'a'.repeat(16_384), NO_JWT],
    ['one character more', 'a'.repeat(16_385), 'token_too_large | 16384 | 16385'],
    ['two parts', `${HEADER}.${PAYLOAD}`, NO_JWT],
    ['four parts', `${token()}.AAAA`, NO_JWT],
    ['a list as payload', `${HEADER}.${encode([])}.AAAA`, 'token_malformed | a JWT'],
    ['a signature that is not base64url', `${HEADER}.${PAYLOAD}.*`, 'token_malformed | a JWT'],
  ])('%s', async (_name, text, expected) => {
    expect(await outcome(dpop({ ntk: text }))).toBe(expected)
  })

  test('cannot have an exp that JSON rounds to infinity', async () => {
    const claims = Buffer.from(PAYLOAD, 'base64url')
      .toString()
      .replace(/"exp":\d+/, '"exp":1e999')
    const ntk = sign(issuerKey, { alg: 'RS256' }, claims)
    expect(await outcome(epop({ ntk }))).toBe('token_malformed | a number as exp')
  })

  test.each(['exp', 'sub', 'client_id', 'iat', 'jti'])('needs %s under rfc9068', async (name) => {
    expect(await outcome(withToken({ [name]: undefined }), { rfc9068: true })).toBe(
      `token_malformed | the ${name} claim`,
    )
  })

  test('needs its hash in a DPoP proof, whatever requireAth says', async () => {
    const options = { requireAth: false }
    expect(await outcome(dpop({ ath: undefined }), options)).toBe("ath_mismatch | the token's hash | no ath")
    expect(await outcome(dpop({ ath: 'x' }), options)).toBe("ath_mismatch | the token's hash | another value")
  })

  test.each(['at_hash', 'c_hash'])('with %s is refused under strictTokens', async (name) => {
    expect(await outcome(withToken({ [name]: 'x' }), { strictTokens: true })).toBe(
      'token_type | a JWT without at_hash or c_hash',
    )
  })

  test.each([
    [0, 'a trusted issuer'],
    [10, 'a b c d e f g h i j'],
    [11, 'a trusted issuer'],
  ])('from none of %d listed issuers', async (count, expected) => {
    const jwks = jwksOf({ one: issuerKey })
    const listed = [...'abcdefghijk'].slice(0, count).map((issuer) => ({ issuer, jwks }))
    const trusted = count > 0 ? { issuers: listed } : { resolveIssuer: () => undefined }
    expect(await outcome(epop(), { issuer: undefined, jwks: undefined, ...trusted })).toBe(
      `token_issuer | ${expected} | ${ISSUER}`,
    )
  })

  test('is not decoded again under decodeOpaqueNtk, and other text must be base64url', async () => {
    const { outcome } = reporting({ decodeOpaqueNtk: true })
    expect(await outcome(epop())).toBe('ok')
    expect(await outcome(epop({ ntk: undefined }))).toBe('token_missing')
    expect(await outcome(epop({ ntk: '*' }))).toBe('token_malformed | base64url as ntk')
  })

  test.each([
    [{ scope: 'a  b', scp: 'c' }, undefined, ['a', 'b']],
    [{ scope: undefined, scp: ['a b', 1] }, undefined, ['a b']],
    [{ one: 'a b', two: ['b', 'c'] }, ['one', 'two'], ['a', 'b', 'c']],
    [{ one: 'a a' }, 'one', ['a', 'a']],
    [{ one: { two: 'a' } }, 'one.two', ['a']],
    [{ one: { two: 'a' }, 'one.two': 'b' }, 'one.two', ['b']],
    [{ one: ['a'] }, 'one.0', []],
  ])('has the scopes of %j under the scopeClaim %j', async (claims, scopeClaim, scopes) => {
    expect((await reporting({ scopeClaim }).verify(withToken(claims))).auth.scopes).toEqual(scopes)
  })

  test('signed with a secret is checked by the algorithm that it names', async () => {
    const secret = new Uint8Array(32).fill(200)
    const keyOf = (bits, key = secret) => ({
      alg: `HS${bits}`,
      sign: (text) => createHmac(`sha${bits}`, key).update(text).digest('base64url'),
    })
    const { outcome, verify } = reporting({ jwks: undefined, secret })
    const payloadOf = async () => (await verify(withToken({}, {}, keyOf(384)))).auth.payload
    expect(await payloadOf()).toBe(await payloadOf())
    for (const bits of [256, 512]) expect(await outcome(withToken({}, {}, keyOf(bits)))).toBe('ok')
    expect(await outcome(withToken({}, {}, keyOf(256, 'other')))).toBe('token_signature')
  })

  test('gives 503 while its issuer is down, unless the key that it names shows it to be forged', async () => {
    const fetch = vi.fn(async () => Response.json(jwksOf({ one: clientKey })))
    const { check, clock } = reporting({ jwks: undefined, jwksUri: `${ISSUER}/jwks`, fetch })
    expect(await check(withToken({}, {}, clientKey))).toBe(200)
    fetch.mockRejectedValue(new Error('down'))
    const verdicts = []
    for (const kid of ['one', 'two', undefined]) {
      clock.seconds += 100
      verdicts.push(await check(epop({ iat: clock.seconds, ntk: token({}, { kid }, thiefKey) })))
    }
    expect(verdicts).toEqual(['token_signature', 'keys_unavailable', 'keys_unavailable'])
  })
})

describe('a token that is bound to a certificate', () => {
  const der = Buffer.from('a certificate')
  const pem = `-----BEGIN CERTIFICATE-----\n${der.toString('base64')}\n-----END CERTIFICATE-----\n`
  const cnf = { 'x5t#S256': sha256(der) }
  const bound = bearer(token({ cnf }))
  const NONE = 'bound_token_as_bearer | a client certificate | none'

  test.each([
    [() => der, 'ok'],
    [() => encodeURIComponent(pem), 'ok'],
    [() => undefined, NONE],
    [() => [pem], NONE],
    [() => 'no PEM', NONE],
    [() => new Uint8Array(), NONE],
    [() => Buffer.from('other'), `key_mismatch | ${sha256(der)} | ${sha256('other')}`],
    [throwing(new RangeError('secret')), 'bound_token_as_bearer | a client certificate | RangeError'],
    [throwing('secret'), 'bound_token_as_bearer | a client certificate | an exception'],
    [undefined, 'bound_token_as_bearer'],
  ])('case %#', async (clientCertificate, expected) => {
    expect(await outcome(bound, { schemes: ALL_SCHEMES, clientCertificate })).toBe(expected)
  })

  test('is the only kind that passes as Bearer, and only over HTTP', async () => {
    const options = { clientCertificate: () => der, contextTypes: [{ type: 'queue' }] }
    const { outcome, outcomeOf, verifier } = reporting(options)
    expect(await outcome(bearer())).toBe('token_not_bound | a token with cnf.x5t#S256')
    expect(await outcome(bearer(token({ cnf: { ...cnf, jkt: 'a' } })))).toBe('bound_token_as_bearer')
    expect(await outcomeOf(verifier.verifyProof({ token: token({ cnf }) }, { type: 'queue' }))).toBe(
      'bound_token_as_bearer',
    )
  })
})

describe('tokenFormats', () => {
  const options = (...tokenFormats) => ({ schemes: ALL_SCHEMES, tokenFormats })
  const refusing = (reason, name?) => ({ verify: throwing(new Refusal(reason, name)) })
  const opaque = bearer('opaque')

  test.each([
    [[{ verify: () => undefined }, formatOf({})], 'ok'],
    [[refusing('token_signature'), formatOf({})], 'ok'],
    [[refusing('token_expired'), formatOf({})], 'token_expired'],
    [[refusing('token_issuer'), refusing('token_signature')], 'token_issuer'],
    [[refusing('token_signature'), refusing('token_issuer')], 'token_issuer'],
    [[refusing('token_issuer', 'first'), refusing('token_issuer', 'second')], 'token_issuer | first'],
  ])('case %#', async (formats, expected) => {
    expect(await outcome(opaque, options(...formats))).toBe(expected)
  })

  test("an exception in one is the application's", async () => {
    const broken = { verify: throwing(Object.assign(new Error('broken'), { reason: 'token_issuer' })) }
    await expect(outcome(opaque, options(broken, formatOf({})))).rejects.toThrow('broken')
  })

  test("must meet a rule's resource, and cannot be introspected", async () => {
    const introspection = { clientId: 'a', clientSecret: 'b' }
    const { outcome } = reporting({ ...options(formatOf({ payload: { aud: API } })), introspection })
    expect(await outcome(opaque, { resource: API })).toBe('ok')
    expect(await outcome(opaque, { resource: ORDERS })).toBe(`token_audience | ${ORDERS} | ${API}`)
    expect(await outcome(opaque, { introspect: true })).toBe(
      'token_type | a token that its issuer can be asked about',
    )
  })

  test('are told about the request', async () => {
    const verify = vi.fn()
    const { verifier } = reporting(options({ verify }))
    await verifier.verifyRequest({ method: 'PUT', url: '/orders?a=1', headers: opaque })
    await verifier.verifyRequest({ url: '/orders', headers: opaque }, { resource: ORDERS })
    expect(verify.mock.calls.map(([, use]) => use)).toMatchObject([
      { now: MS, audience: [API], http: { urls: [`${ORDERS}?a=1`], method: 'PUT' } },
      { audience: [ORDERS], http: { urls: [ORDERS], method: '' } },
    ])
  })

  test.each([
    [Uint8Array.of(1), 'token_malformed | a token in a format that is turned on'],
    [['a'], 'token_missing'],
  ])('none reads %j', async (given, expected) => {
    const { verifier, outcomeOf } = reporting({ ...options(), contextTypes: [{ type: 'queue' }] })
    expect(await outcomeOf(verifier.verifyProof({ token: given }, { type: 'queue' }))).toBe(expected)
  })
})
