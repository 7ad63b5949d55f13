// What an introspection response must say, and for which later requests it is reused.
import { describe, expect, test, vi } from 'vitest'
import {
  API,
  bearer,
  clientKey,
  dpop,
  epop,
  ISSUER,
  NOW,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { ALL_SCHEMES, ORDERS, reporting } from './outcomes.ts'

const ACTIVE = { active: true, aud: API, token_type: 'Bearer', cnf: { jkt: clientKey.jkt } }

/** A verifier whose issuer adds `issuer.response` to `ACTIVE`. `issuer.shown` lists what it was sent. */
function introspecting(response = {}, { introspection = {}, ...options } = {}) {
  const issuer = { response, shown: [] }
  const fetch = async (_url, { body }) => {
    issuer.shown.push(new URLSearchParams(body).get('token_type_hint'))
    return Response.json({ ...ACTIVE, ...issuer.response })
  }
  const client = { clientId: 'a', clientSecret: 'b', endpoint: `${ISSUER}/introspect`, mode: 'token' }
  const settings = { schemes: ALL_SCHEMES, strictTokens: false, fetch, ...options }
  return { issuer, ...reporting({ ...settings, introspection: { ...client, ...introspection } }) }
}

describe('for an opaque token', () => {
  const opaque = (claims?, key?) => epop({ ntk: 'opaque', ...claims }, {}, key)
  const strict = { strictTokens: true }
  const untyped = { aud: undefined, token_type: undefined }

  test.each([
    [{ active: false }, {}, 'token_inactive'],
    [{ iss: ISSUER }, {}, 'ok'],
    [{ iss: 'other' }, {}, `token_issuer | ${ISSUER} | other`],
    [{ token_type: 'refresh_token' }, {}, 'token_type | an access token | refresh_token'],
    [{ token_type: ['Bearer'] }, {}, 'token_type | an access token | Bearer'],
    [{ aud: 'other' }, {}, `token_audience | ${API} | other`],
    [untyped, {}, 'token_type | an introspection response with token_type or aud'],
    [untyped, { introspection: { allowUntyped: true } }, 'ok'],
    [untyped, { introspection: { mode: 'envelope' } }, 'ok'],
    [{ aud: undefined }, {}, 'ok'],
    [{ token_type: undefined }, {}, 'ok'],
    [{ scope: 'openid' }, strict, 'ok'],
    [{ aud: undefined, scope: 'openid orders' }, {}, 'ok'],
    [{ aud: undefined, scope: 'openid' }, { introspection: { allowUntyped: true } }, 'ok'],
    [
      { aud: undefined, scope: 'openid email' },
      {},
      `token_audience | ${API} | no aud, and only OpenID Connect's own scopes`,
    ],
    [{ aud: undefined }, strict, 'token_audience | an introspection response with aud'],
    [{ token_type: undefined }, strict, 'token_type | an introspection response with token_type'],
    [{}, { introspection: { owns: () => false } }, 'token_issuer | one issuer that owns the token'],
  ])('%j under %j', async (response, options, expected) => {
    expect(await introspecting(response, options).outcome(opaque())).toBe(expected)
  })

  test("a response without aud does not meet a rule's resource", async () => {
    const { outcome } = introspecting({ aud: undefined })
    expect(await outcome(opaque(), { resource: ORDERS })).toBe(`token_audience | ${ORDERS}`)
  })

  test('no issuer is sent a token that two of them claim, or one that is not ASCII', async () => {
    const fetch = vi.fn()
    const introspection = { clientId: 'a', clientSecret: 'b', owns: () => true }
    const issuers = [ISSUER, `${ISSUER}/two`].map((issuer) => ({ issuer, introspection }))
    const { check } = reporting({ issuer: undefined, jwks: undefined, issuers, fetch })
    expect([await check(opaque()), await check(opaque({ ntk: 'é' }))]).toEqual([
      'token_issuer',
      'token_malformed',
    ])
    expect(fetch).not.toHaveBeenCalled()
  })

  test('the type DPoP binds the token to a key, whatever its cnf says', async () => {
    const clientCertificate = vi.fn()
    for (const cnf of [undefined, { 'x5t#S256': 'a' }]) {
      const { outcome } = introspecting({ token_type: 'DPoP', cnf }, { clientCertificate })
      expect(await outcome(bearer('opaque'))).toBe('bound_token_as_bearer')
    }
    expect(await introspecting({ cnf: undefined }).outcome(bearer('opaque'))).toBe('ok')
  })

  test('the response is reused for the same key and audience, until its proof expires', async () => {
    const { check, issuer, clock } = introspecting()
    await check(opaque())
    issuer.response = { active: false }
    clock.seconds += 60
    expect([await check(opaque()), await check(dpop({ ntk: 'opaque' }))]).toEqual([200, 200])
    clock.seconds += 1
    expect(await check(opaque({ iat: clock.seconds }))).toBe('token_inactive')
  })

  test.each([
    ['another key', {}, () => [opaque({}, thiefKey)]],
    ['another resource', {}, () => [opaque(), { resource: ORDERS }]],
    ['a rule with introspect', {}, () => [opaque(), { introspect: true }]],
    ['DPoP, if only the envelope showed its kind', untyped, () => [dpop({ ntk: 'opaque' })]],
  ])('the response is not reused for %s', async (_name, response, request) => {
    const { check, issuer } = introspecting(response, { introspection: { mode: 'envelope' } })
    await check(opaque())
    issuer.response = { active: false }
    expect([await check(opaque()), await check(...request())]).toEqual([200, 'token_inactive'])
  })

  test.each([
    [60, 60, 'epop_token'],
    [61, 30, 'epop_token'],
    [61, 31, 'access_token'],
  ])('with a maxAge of %d s, an envelope of %d s is sent as %s', async (maxAge, age, hint) => {
    const { check, issuer } = introspecting({}, { maxAge, introspection: { mode: 'envelope' } })
    await check(opaque({ iat: NOW - age }))
    await check(dpop({ ntk: 'other' }))
    expect(issuer.shown).toEqual([hint, 'access_token'])
  })
})

describe('for a JWT', () => {
  const always = { introspection: { always: true, mode: 'envelope' } }

  test.each([
    [{}, { cnf: { jkt: thiefKey.jkt } }, `key_mismatch | ${thiefKey.jkt} | ${clientKey.jkt}`],
    [{}, { cnf: undefined }, 'ok'],
    [{}, { cnf: {} }, 'ok'],
    [{ cnf: undefined }, {}, 'ok'],
    [{ aud: undefined }, {}, 'ok'],
    [{ aud: 'other' }, {}, `token_audience | ${API} | other`],
    [{}, { aud: undefined }, `token_audience | ${API}`],
    [{ exp: NOW }, { exp: NOW + 1 }, `token_expired | an exp after ${NOW} | ${NOW}`],
    [{}, { exp: NOW }, `token_expired | an exp after ${NOW} | ${NOW}`],
    [{ nbf: NOW + 31 }, { nbf: NOW }, `token_not_yet_valid | an nbf before ${NOW + 30} | ${NOW + 31}`],
    [{}, { token_type: undefined }, 'token_type | an introspection response with token_type'],
  ])('with the claims %j, the response %j', async (claims, response, expected) => {
    const { outcome, issuer } = introspecting(response, { ...always, strictTokens: true })
    expect(await outcome(epop({ ntk: token(claims) }))).toBe(expected)
    expect(issuer.shown).not.toContain('epop_token')
  })

  test('the response is reused until its proof expires, and for its own audience only', async () => {
    const { check, issuer, clock } = introspecting({}, always)
    const request = () => epop({ iat: clock.seconds, ntk: token({ aud: [API, ORDERS] }) })
    await check(request())
    expect([await check(request()), issuer.shown.length]).toEqual([200, 1])
    expect(await check(request(), { resource: ORDERS })).toBe('token_audience')
    await check(request())
    issuer.response = { active: false }
    clock.seconds += 61
    expect(await check(request())).toBe('token_inactive')
  })

  test('a response that one rule asked for serves no other route', async () => {
    const { check } = introspecting({ scope: 'admin' })
    expect(await check(epop(), { introspect: true, scope: 'admin' })).toBe(200)
    expect(await check(epop(), { scope: 'admin' })).toBe('insufficient_scope')
  })

  test('a tenant without introspection cannot meet a rule that asks for it', async () => {
    const resolveIssuer = (issuer) => ({ issuer, jwks: { keys: [clientKey.jwk] } })
    const headers = epop({ ntk: token({ iss: 'tenant' }, { kid: undefined }, clientKey) })
    expect(await reporting({ resolveIssuer }).outcome(headers, { introspect: true })).toBe(
      'introspection_unavailable | an issuer with "introspection" | tenant',
    )
  })
})

describe('for a caller that is verified already', () => {
  test('a rule with another resource does not introspect a JWT, and keeps the caller otherwise', async () => {
    const { verify, verifier, issuer } = introspecting()
    const { auth } = await verify(epop({ ntk: token({ aud: [API, ORDERS] }) }))
    expect((await verifier.authorize(auth, {})).auth).toBe(auth)
    expect([(await verifier.authorize(auth, { resource: ORDERS })).ok, issuer.shown]).toEqual([true, []])
  })

  test('the token must still be bound to the same key, or still be unbound', async () => {
    for (const [headers, cnf, reason] of [
      [epop({ ntk: 'opaque' }), ACTIVE.cnf, 'key_mismatch'],
      [bearer('opaque'), undefined, 'bound_token_as_bearer'],
    ]) {
      const { verify, verifier, issuer } = introspecting({ cnf })
      const { auth } = await verify(headers)
      issuer.response = { cnf: { jkt: thiefKey.jkt } }
      expect((await verifier.authorize(auth, { introspect: true })).reason).toBe(reason)
    }
  })

  test.each([
    [{ scope: 'a b' }, { scope: 'a b', jti: 'new', other: 1 }, 1],
    [{ scope: 'a b' }, { scope: 'a' }, 2],
    [{ role: 'a' }, { role: 'b' }, 2],
    [{ scp: 'a b' }, { scp: 'a b', scope: 'a' }, 2],
    [{ jti: 'old' }, { jti: 'new' }, 1],
  ])('a change from %j to %j calls the first rule %d times', async (before, after, calls) => {
    const { verify, verifier, issuer } = introspecting(before)
    const authorize = vi.fn(() => true)
    const { auth } = await verify(epop({ ntk: 'opaque' }), { authorize })
    issuer.response = after
    await verifier.authorize(auth, {})
    expect(issuer.shown).toHaveLength(1)
    expect((await verifier.authorize(auth, { introspect: true })).auth.payload).toMatchObject(after)
    expect(authorize).toHaveBeenCalledTimes(calls)
  })
})
