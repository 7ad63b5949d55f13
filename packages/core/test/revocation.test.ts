import { createPrivateKey, createPublicKey, generateKeyPairSync } from 'node:crypto'
import { createAdapter } from '@epop/core'
import { compactVerify, decodeJwt, exportJWK, generateKeyPair } from 'jose'
import { describe, expect, test, vi } from 'vitest'
import { never, scriptedIssuer } from '../../../test/support/scripted-issuer.ts'
import { API, bearer, clientKey, dpop, epop, NOW, thiefKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const issuer = scriptedIssuer()
const LIVE = { active: true, token_type: 'DPoP', aud: API, cnf: { jkt: clientKey.jkt } }
const api = (more?, options?) =>
  harness({ issuer: issuer.url, introspection: { clientId: 'api', clientSecret: 's', ...more }, ...options })
const jwt = (claims?) => token({ iss: issuer.url, ...claims })

describe('introspection.always', () => {
  test.each([
    [{}, {}, 200],
    [{}, { active: false }, 'token_inactive'],
    [{}, { aud: undefined }, 'token_audience'],
    [{}, { aud: 'other' }, 'token_audience'],
    [{ aud: 'other' }, {}, 'token_audience'],
    [{}, { iss: 'https://other.example' }, 'token_issuer'],
    [{}, { token_type: 'refresh_token' }, 'token_type'],
    [{ typ: 'ID' }, { typ: 'Bearer' }, 'token_type'],
    [{ exp: NOW }, { exp: NOW + 99 }, 'token_expired'],
    [{}, { exp: NOW }, 'token_expired'],
    [{ nbf: NOW + 99 }, { nbf: NOW }, 'token_not_yet_valid'],
    [{}, { cnf: undefined }, 200],
    [{}, { cnf: { jkt: thiefKey.jkt } }, 'key_mismatch'],
    [{ cnf: { jkt: thiefKey.jkt } }, {}, 'key_mismatch'],
  ])('judges the claims %j with the answer %j', async (claims, members, verdict) => {
    issuer.answer = () => ({ ...LIVE, ...members })
    expect(await api({ always: true }).check(epop({ ntk: jwt(claims) }))).toBe(verdict)
  })

  test("completes Keycloak's lightweight token, which is sent bare", async () => {
    issuer.answer = () => ({ ...LIVE, sub: 'user-2' })
    const ntk = jwt({ aud: undefined, sub: undefined })
    const { auth } = await api({ always: true, mode: 'envelope' }).verify(epop({ ntk }))
    expect(auth).toMatchObject({ payload: { sub: 'user-2' }, scopes: ['orders:read'], clientId: 'client-1' })
    expect(issuer.calls).toEqual([{ token: ntk, token_type_hint: 'access_token' }])
    expect(await api().check(epop({ ntk }))).toBe('token_audience')
  })

  test('lets no answer unbind a token', async () => {
    issuer.answer = () => ({ ...LIVE, token_type: 'Bearer', cnf: undefined })
    expect(await api({ always: true }, { schemes: ['Bearer'] }).check(bearer(jwt()))).toBe(
      'bound_token_as_bearer',
    )
  })

  test('keeps an answer while its proof is fresh, and asks about no forged token', async () => {
    issuer.answer = () => LIVE
    const { check, clock } = api({ always: true })
    const ntk = jwt()
    expect(await check(epop({ ntk: `${ntk.slice(0, -8)}AAAAAAAA` }))).toBe('token_signature')
    expect([await check(epop({ ntk })), await check(dpop({ ntk })), issuer.calls.length]).toEqual([
      200, 200, 1,
    ])
    issuer.answer = () => ({ active: false })
    clock.seconds += 61
    expect(await check(epop({ ntk, iat: clock.seconds }))).toBe('token_inactive')
  })

  test('gives 503 when the issuer cannot be asked', async () => {
    issuer.answer = () => 'no object'
    expect(await api({ always: true }).verify(epop({ ntk: jwt() }))).toMatchObject({ status: 503 })
  })
})

describe('the rule introspect', () => {
  const rule = { introspect: true }

  test.each([
    ['a JWT', jwt, {}, 200],
    ['a JWT under always', jwt, { always: true }, 'token_inactive'],
    ['an opaque token', () => 'opaque', {}, 'token_inactive'],
  ])('asks about %s, whatever is cached', async (_name, make, more, elsewhere) => {
    issuer.answer = () => LIVE
    const { check } = api(more)
    const ntk = make()
    expect([await check(epop({ ntk })), await check(epop({ ntk }), rule)]).toEqual([200, 200])
    issuer.answer = () => ({ active: false })
    expect([await check(epop({ ntk }), rule), await check(epop({ ntk }))]).toEqual([
      'token_inactive',
      elsewhere,
    ])
  })

  test('does not join a call that began before a revocation', async () => {
    const { check } = api()
    let forced
    issuer.answer = async () => {
      issuer.answer = () => ({ active: false })
      forced = await check(epop({ ntk: 'opaque' }), rule)
      return LIVE
    }
    expect([await check(epop({ ntk: 'opaque' })), forced]).toEqual([200, 'token_inactive'])
  })

  test('changes no verdict of other routes', async () => {
    issuer.answer = () => LIVE
    const { check } = api()
    const ntk = jwt({ aud: undefined })
    expect([await check(epop({ ntk }), rule), await check(epop({ ntk }))]).toEqual([200, 'token_audience'])
  })

  test('applies to a caller that is verified already', async () => {
    const { verify, verifier } = api()
    const { auth } = await verify(epop({ ntk: jwt() }))
    expect((await verifier.authorize(auth, rule)).reason).toBe('token_inactive')
  })

  test('throws without introspection, and gives 503 for an issuer that has none', async () => {
    expect(() => harness().verifier.prepare(rule)).toThrow('"introspect" needs')
    const resolveIssuer = (iss) => ({ issuer: iss, jwks: issuer.jwks })
    const { check } = harness({ issuer: undefined, jwks: undefined, resolveIssuer })
    expect(await check(epop(), rule)).toBe('introspection_unavailable')
  })
})

test('a fresh envelope does not inherit the answer to a simultaneous one that the issuer finds stale', async () => {
  issuer.answer = (form) => (decodeJwt(form.token).iat < NOW - 30 ? { active: false } : LIVE)
  const { check } = api({ mode: 'envelope' })
  const verdicts = await Promise.all([NOW - 50, NOW].map((iat) => check(epop({ ntk: 'opaque', iat }))))
  expect(verdicts).toEqual(['token_inactive', 200])
})

test('an envelope that is late, under a long maxAge, has its token introspected bare', async () => {
  issuer.answer = (form) => (form.token === 'opaque' ? LIVE : { active: false })
  expect(
    await api({ mode: 'envelope' }, { maxAge: 900 }).check(epop({ ntk: 'opaque', iat: NOW - 100 })),
  ).toBe(200)
})

describe('with the endpoint set by hand', () => {
  const byHand = () => api({ endpoint: `${issuer.url}/introspect` })

  test('no discovery is made for a good token, and a bad one does not sit it out', async () => {
    issuer.metadata = never
    issuer.answer = (form) => (form.token === 'good' ? LIVE : { active: false })
    const { check, events } = byHand()
    expect([await check(epop({ ntk: 'good' })), issuer.requests.length]).toEqual([200, 1])
    expect(await check(epop({ ntk: 'bad' }))).toBe('token_inactive')
    expect(events.filter(({ type }) => type === 'issuer_error')).toEqual([])
  })

  test('an issuer that wants envelopes still gets them', async () => {
    issuer.metadata.epop_supported = 'required'
    issuer.answer = (form) => (form.token_type_hint === 'epop_token' ? LIVE : { active: false })
    const { check } = byHand()
    await vi.waitFor(async () => expect(await check(epop({ ntk: 'opaque' }))).toBe(200), 10_000)
  })
})

test.each([undefined, 'https://okta.example/introspect'])(
  'an assertion has the audience %s',
  async (audience) => {
    const privateKey = await exportJWK((await generateKeyPair('ES256', { extractable: true })).privateKey)
    await api({ clientSecret: undefined, privateKey, assertionAudience: audience }).check(
      epop({ ntk: 'opaque' }),
    )
    expect(decodeJwt(issuer.calls[0].client_assertion).aud).toBe(audience ?? issuer.url)
  },
)

describe('a later rule with a resource', () => {
  const resource = `${API}/mcp`
  const aud = [API, resource]

  test("keeps to the issuer's answer for an earlier one", async () => {
    issuer.answer = () => ({ ...LIVE, aud, scope: 'read' })
    const { verifier, verify } = api()
    const { auth } = await verify(epop({ ntk: jwt({ aud, scope: 'read write' }) }), { introspect: true })
    expect((await verifier.authorize(auth, { scope: 'write', resource })).reason).toBe('insufficient_scope')
    expect((await verifier.authorize(auth, { scope: 'read', resource })).ok).toBe(true)
  })

  test.each([
    ['an opaque token', () => 'opaque'],
    ['a JWT', () => jwt({ aud })],
  ])('is served by the cached answer about %s, if its aud allows', async (_, make) => {
    issuer.answer = vi.fn(() => ({ ...LIVE, aud }))
    const { check } = api({ always: true })
    const ntk = make()
    for (const rule of [{}, { resource }, {}, { resource }])
      expect(await check(epop({ ntk }), rule)).toBe(200)
    expect(issuer.answer).toHaveBeenCalledTimes(1)
    expect(await check(epop({ ntk }), { resource: `${API}/other` })).toBe('token_audience')
  })

  test('is not served by a cached JWT whose answer lacks it', async () => {
    issuer.answer = () => LIVE
    const { check } = api({ always: true })
    const ntk = jwt({ aud })
    expect([await check(epop({ ntk })), await check(epop({ ntk }), { resource })]).toEqual([
      200,
      'token_audience',
    ])
  })
})

test('with cache: false, a request does not join a call that began before a revocation', async () => {
  const { check } = api({ cache: false })
  let later
  issuer.answer = async () => {
    issuer.answer = () => ({ active: false })
    later = await check(epop({ ntk: 'opaque' }))
    return LIVE
  }
  expect([await check(epop({ ntk: 'opaque' })), later]).toEqual([200, 'token_inactive'])
})

test('a null member of an introspection response leaves the JWT bound and its expiry in force', async () => {
  issuer.answer = () => ({ ...LIVE, token_type: 'Bearer', cnf: null, exp: null, nbf: null })
  const { check } = api({ always: true }, { schemes: ['EPOP', 'Bearer'] })
  expect([
    await check(epop({ ntk: jwt() })),
    await check(bearer(jwt())),
    await check(epop({ ntk: jwt({ exp: NOW }) })),
  ]).toEqual([200, 'bound_token_as_bearer', 'token_expired'])
})

describe('a guard with introspect, after other guards', () => {
  async function passAll(...rules) {
    const { guard } = createAdapter(
      { toRequest: (request) => request, responseHeader: () => null },
      api().verifier,
    )
    const ntk = jwt({ scope: 'read write', role: 'admin' })
    const request = { method: 'GET', url: '/orders', headers: epop({ ntk }) }
    for (const rule of rules) expect((await guard(rule)(request)).ok).toBe(true)
    return (await guard({ introspect: true })(request)).reason ?? 200
  }

  test.each([
    ['scope', [{ scope: 'write' }], 'insufficient_scope'],
    ['scope function', [{ scope: () => 'write' }], 'insufficient_scope'],
    ['anyScope', [{ anyScope: ['write', 'other'] }], 'insufficient_scope'],
    ['second scope', [{ scope: 'read' }, { scope: 'write' }, {}], 'insufficient_scope'],
    ['authorize', [{ authorize: ({ payload }) => payload.role === 'admin' }], 'not_authorized'],
    ['scope that is still granted', [{ scope: 'read' }], 200],
  ])('applies their %s to what the issuer says now', async (_name, rules, verdict) => {
    issuer.answer = () => ({ ...LIVE, scope: 'read', role: 'user' })
    expect(await passAll(...rules)).toBe(verdict)
  })

  test('does not call their functions again if no claim has changed', async () => {
    issuer.answer = () => ({ ...LIVE, aud: [API], scope: 'read write' })
    const authorize = vi.fn(() => true)
    expect([await passAll({ authorize }), authorize.mock.calls.length]).toEqual([200, 1])
  })
})

describe('a client assertion', () => {
  async function introspectWith(pair, alg) {
    const privateKey = { ...createPrivateKey(pair.privateKey).export({ format: 'jwk' }), alg, kid: 'k' }
    return api({ clientSecret: undefined, privateKey }).check(epop({ ntk: 'opaque' }))
  }
  const generate = (type, options) =>
    generateKeyPairSync(type, {
      ...options,
      publicKeyEncoding: { type: 'spki', format: 'pem' },
      privateKeyEncoding: { type: 'pkcs8', format: 'pem' },
    })

  test.each([
    ['RS256', 'rsa', { modulusLength: 2048 }],
    ['PS384', 'rsa', { modulusLength: 2048 }],
    ['ES512', 'ec', { namedCurve: 'P-521' }],
    ['EdDSA', 'ed25519', {}],
    ['Ed25519', 'ed25519', {}],
  ])('signed with %s passes jose', async (alg, type, options) => {
    const pair = generate(type, options)
    await introspectWith(pair, alg)
    const { protectedHeader } = await compactVerify(
      issuer.calls[0].client_assertion,
      createPublicKey(pair.publicKey),
    )
    expect(protectedHeader).toEqual({ alg, kid: 'k' })
  })

  test.each([
    ['RS256', 'rsa', { modulusLength: 1024 }],
    ['ES256', 'ec', { namedCurve: 'P-384' }],
    ['HS256', 'ec', { namedCurve: 'P-256' }],
  ])('is not signed with %s by an unfit key', async (alg, type, options) => {
    expect([await introspectWith(generate(type, options), alg), issuer.calls]).toEqual([
      'introspection_unavailable',
      [],
    ])
  })
})
