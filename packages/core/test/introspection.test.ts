import { createClient, describeKey, generateKeyPair } from '@epop/client'
import { createVerifier } from '@epop/core'
import * as openid from 'openid-client'
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest'
import { listen, sendJson, textOf } from '../../../test/support/http.ts'
import { SECRET, startProvider } from '../../../test/support/provider.ts'
import {
  API,
  bearer,
  clientKey,
  dpop,
  encode,
  epop,
  issuerKey,
  jwksOf,
  NOW,
  proof,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

describe('with oidc-provider', () => {
  let issuer
  beforeAll(async () => {
    issuer = await startProvider('opaque')
  })
  afterAll(() => issuer.close())

  /** Signs with the real client, and hands the request straight to a verifier. */
  async function present({ keyPair, accessToken }, scheme, introspection) {
    const verifier = createVerifier({ issuer: issuer.url, audience: API, publicUrl: API, introspection })
    const fetch = async (url, init) => Response.json(await verifier.verifyRequest(new Request(url, init)))
    return (await createClient({ keyPair, accessToken, scheme, fetch }).fetch(`${API}/orders`)).json()
  }
  const basic = { clientId: 'client_secret_basic', clientSecret: SECRET }

  test.each(['client_secret_basic', 'client_secret_post', 'private_key_jwt'])(
    'authenticates by %s',
    async (method) => {
      const credential =
        method === 'private_key_jwt' ? { privateKey: issuer.privateKey } : { clientSecret: SECRET }
      const held = await issuer.obtain()
      for (const scheme of ['EPOP', 'DPoP']) {
        const { auth } = await present(held, scheme, { clientId: method, authMethod: method, ...credential })
        expect(auth).toMatchObject({ scheme, scopes: ['orders:read'], clientId: 'client_secret_post' })
      }
    },
  )

  test('refuses a stolen token and a revoked one', async () => {
    const held = await issuer.obtain()
    expect((await present({ ...held, keyPair: await generateKeyPair() }, 'EPOP', basic)).reason).toBe(
      'key_mismatch',
    )
    await openid.tokenRevocation(issuer.config, held.accessToken)
    expect((await present(held, 'EPOP', basic)).reason).toBe('token_inactive')
  })

  test('refuses a refresh token that is bound to the same key', async () => {
    const keyPair = await generateKeyPair()
    const owner = { accountId: 'user-1', clientId: 'client_secret_post' }
    const grantId = await new issuer.provider.Grant(owner).save()
    const { jkt } = await describeKey(keyPair)
    const accessToken = await new issuer.provider.RefreshToken({
      ...owner,
      grantId,
      jkt,
      scope: 'orders:read',
    }).save()
    expect((await present({ keyPair, accessToken }, 'EPOP', basic)).reason).toBe('token_type')
  })

  test('takes its error about a token shaped like a JWT as a refusal', async () => {
    const held = { keyPair: await generateKeyPair(), accessToken: 'e30.e30.AAAA' }
    expect((await present(held, 'DPoP', basic)).reason).toBe('token_inactive')
  })

  test('gives 503 for a wrong secret, which is no fault of the caller', async () => {
    const result = await present(await issuer.obtain(), 'EPOP', { ...basic, clientSecret: 'wrong' })
    expect(result).toMatchObject({ status: 503, reason: 'introspection_unavailable' })
  })
})

describe('with a scripted issuer', () => {
  const ACTIVE = { active: true, token_type: 'DPoP', scope: 'a', cnf: { jkt: clientKey.jkt } }
  let site
  let metadata
  let answer
  let calls

  beforeEach(async () => {
    calls = []
    answer = () => ACTIVE
    site = await listen(async (req, res) => {
      if (req.method === 'GET') return sendJson(res, metadata ?? {}, metadata ? 200 : 404)
      const form = Object.fromEntries(new URLSearchParams(await textOf(req)))
      calls.push({ path: req.url, ...form })
      sendJson(res, await answer(form))
    })
    metadata = { issuer: site.url, introspection_endpoint: `${site.url}/introspect` }
  })
  afterEach(() => site.close())

  const api = (more, options) =>
    harness({ issuer: site.url, introspection: { clientId: 'api', clientSecret: 's', ...more }, ...options })
  const opaque = (claims, key) => epop({ ntk: 'opaque', ...claims }, {}, key)

  test.each([
    [{ iss: undefined, aud: [API], exp: NOW + 1 }, 200],
    [{ token_type: undefined, aud: API }, 200],
    [{ token_type: 'Bearer' }, 200],
    [{ active: 'true' }, 'introspection_unavailable'],
    [{ active: 1 }, 'introspection_unavailable'],
    [{ nbf: null, exp: null, iss: null, aud: null }, 200],
    [{ cnf: null }, 'token_not_bound'],
    [{ token_type: null, aud: null }, 'token_type'],
    [{ token_usage: 'refresh_token' }, 'token_type'],
    [{ token_usage: 'access_token' }, 200],
    [{ active: undefined }, 'token_inactive'],
    [{ exp: NOW }, 'token_expired'],
    [{ exp: 'never' }, 'token_malformed'],
    [{ nbf: NOW + 31 }, 'token_not_yet_valid'],
    [{ aud: 'other' }, 'token_audience'],
    [{ iss: 'https://other.example' }, 'token_issuer'],
    [{ cnf: undefined }, 'token_not_bound'],
    [{ cnf: { jkt: thiefKey.jkt } }, 'key_mismatch'],
    [{ token_type: 'refresh_token', aud: API }, 'token_type'],
    [{ token_type: ['DPoP'] }, 'token_type'],
    [{ token_use: 'refresh_token' }, 'token_type'],
    [{ typ: 'Refresh' }, 'token_type'],
    [{ typ: 'ID' }, 'token_type'],
    [{ token_type: undefined }, 'token_type'],
  ])('judges an answer with %j', async (members, verdict) => {
    answer = () => ({ ...ACTIVE, ...members })
    expect([await api().check(opaque()), await api().check(dpop({ ntk: 'opaque' }))]).toEqual([
      verdict,
      verdict,
    ])
  })

  test('gives 503 for an answer that is no JSON object', async () => {
    answer = () => [ACTIVE]
    expect(await api().verify(opaque())).toMatchObject({ status: 503 })
  })

  test('is not asked about a token in bytes', async () => {
    const { verifier } = api({}, { contextTypes: [{ type: 'queue' }] })
    const actx = { type: 'queue' }
    const generic = proof('opaque', { htu: undefined, htm: undefined, actx }, { typ: 'dpop-proof+jwt' })
    const result = await verifier.verifyProof({ token: Buffer.from('opaque'), proof: generic }, actx)
    expect([result.reason, calls]).toEqual(['token_malformed', []])
  })

  test("takes the draft's untyped answer for an envelope, or by option", async () => {
    answer = () => ({ ...ACTIVE, token_type: undefined })
    const { check } = api({ mode: 'envelope' })
    expect([await check(opaque()), await check(opaque()), calls.length]).toEqual([200, 200, 1])
    expect(await check(dpop({ ntk: 'opaque' }))).toBe('token_type')
    expect(await api({ allowUntyped: true }).check(opaque())).toBe(200)
  })

  test.each([
    [undefined, undefined, 'access_token'],
    ['disabled', undefined, 'access_token'],
    ['recommended', undefined, 'epop_token'],
    ['required', undefined, 'epop_token'],
    ['required', 'token', 'access_token'],
    [undefined, 'envelope', 'epop_token'],
  ])('with the posture %s and the mode %s, sends an %s', async (posture, mode, hint) => {
    metadata.epop_supported = posture
    const headers = opaque()
    expect(await api({ mode }).check(headers)).toBe(200)
    expect(await api({ mode }).check(dpop({ ntk: 'opaque' }))).toBe(200)
    expect(calls).toEqual([
      {
        path: '/introspect',
        token_type_hint: hint,
        token: hint === 'epop_token' ? headers.authorization.slice(5) : 'opaque',
      },
      { path: '/introspect', token_type_hint: 'access_token', token: 'opaque' },
    ])
  })

  test('needs no metadata when the endpoint is given', async () => {
    metadata = undefined
    expect(await api().check(opaque())).toBe('introspection_unavailable')
    expect(await api({ endpoint: `${site.url}/custom` }).check(opaque())).toBe(200)
  })

  test('decodes a further base64url layer by option', async () => {
    const { check, events } = api({}, { decodeOpaqueNtk: true })
    expect(await check(opaque({ ntk: encode('a~b') }))).toBe(200)
    expect(await check(opaque({ ntk: 'a~b' }))).toBe('token_malformed')
    expect(events.at(-1).expected).toBe('base64url as ntk')
    expect(await check(opaque({ ntk: token({ iss: site.url }) }))).toBe(200)
    expect(calls.map((call) => call.token)).toEqual(['a~b'])
  })

  test('refuses a bound opaque token as Bearer, from the cache too', async () => {
    const { check } = api({}, { schemes: ['EPOP', 'Bearer'] })
    expect([await check(opaque()), await check(bearer('opaque'))]).toEqual([200, 'bound_token_as_bearer'])
  })

  test.each([
    ['Bearer', 200],
    ['DPoP', 'bound_token_as_bearer'],
  ])('judges a Bearer token of the type %s that has no cnf', async (type, verdict) => {
    answer = () => ({ active: true, token_type: type })
    expect(await api({}, { schemes: ['Bearer'] }).check(bearer('opaque'))).toBe(verdict)
  })

  test('is not asked about a bad proof, a failed JWT or control characters', async () => {
    const { check } = api()
    expect(await check(opaque({ iat: 1 }))).toBe('proof_stale')
    expect(await check(opaque({}, { ...clientKey, sign: thiefKey.sign }))).toBe('proof_signature')
    expect(await check(opaque({ ntk: token() }))).toBe('token_issuer')
    expect(await check(opaque({ ntk: 'a\nb' }))).toBe('token_malformed')
    expect(calls).toEqual([])
  })

  test('is asked once for simultaneous requests', async () => {
    const { check } = api({ cache: false })
    expect(new Set(await Promise.all(Array.from({ length: 20 }, () => check(opaque()))))).toEqual(
      new Set([200]),
    )
    expect(calls).toHaveLength(1)
    await check(opaque())
    expect(calls).toHaveLength(2)
  })

  test("does not share the answer to a thief's envelope with the owner", async () => {
    const stolen = opaque({}, thiefKey)
    answer = (form) => (stolen.authorization.endsWith(form.token) ? { active: false } : ACTIVE)
    const { check } = api({ mode: 'envelope' })
    expect(await Promise.all([check(stolen), check(opaque())])).toEqual(['token_inactive', 200])
  })

  test('has a bounded number of calls in flight', async () => {
    let release
    const held = new Promise((resolve) => {
      release = resolve
    })
    answer = () => held.then(() => ACTIVE)
    const { check } = api({ maxInFlight: 2 })
    const waiting = [check(opaque({ ntk: 'a' })), check(opaque({ ntk: 'b' }))]
    await vi.waitFor(() => expect(calls).toHaveLength(2), 10_000)
    expect(await check(opaque({ ntk: 'c' }))).toBe('introspection_unavailable')
    release()
    expect([...(await Promise.all(waiting)), await check(opaque({ ntk: 'c' }))]).toEqual([200, 200, 200])
  })

  test('is cached no longer than the envelope that caused the call stays fresh', async () => {
    const { check, clock } = api()
    await check(opaque({ iat: NOW - 50 }))
    answer = () => ({ active: false })
    clock.seconds += 10
    expect(await check(opaque())).toBe(200)
    clock.seconds += 0.1
    expect(await check(opaque())).toBe('token_inactive')
  })

  test("is not cached past the token's exp, nor for a refused request", async () => {
    answer = () => ({ ...ACTIVE, exp: NOW + 5 })
    const { check, clock } = api()
    expect([await check(opaque(), { scope: 'b' }), await check(opaque())]).toEqual([
      'insufficient_scope',
      200,
    ])
    expect(calls).toHaveLength(2)
    clock.seconds += 5
    expect(await check(opaque())).toBe('token_expired')
  })

  test('never falls back to the key from before a rotation', async () => {
    const { check } = api()
    await check(opaque())
    answer = () => ({ ...ACTIVE, cnf: { jkt: thiefKey.jkt } })
    // The new key's request is refused for its scope, so it caches nothing itself.
    expect(await check(opaque({}, thiefKey), { scope: 'b' })).toBe('insufficient_scope')
    expect(await check(opaque())).toBe('key_mismatch')
  })

  test.each([true, false])(
    'lets no slow request bring back the old key (its answer was cached: %s)',
    async (isCached) => {
      const { check } = api()
      if (isCached) await check(opaque())
      const rotate = async () => {
        answer = () => ({ ...ACTIVE, cnf: { jkt: thiefKey.jkt } })
        return (await check(opaque({}, thiefKey))) === 200
      }
      expect(await check(opaque(), { authorize: rotate })).toBe(200)
      expect(await check(opaque())).toBe('key_mismatch')
    },
  )

  test('does not fall back to the old key when it cannot be asked about a new one', async () => {
    const { check } = api()
    await check(opaque())
    answer = () => 'no object'
    expect(await check(opaque({}, thiefKey))).toBe('introspection_unavailable')
    expect(await check(opaque())).toBe('introspection_unavailable')
  })

  test("keeps a cached answer however many of a stranger's tokens are inactive", async () => {
    const { check } = api({}, { cacheSize: 2 })
    await check(opaque())
    answer = () => ({ active: false })
    for (const ntk of ['a', 'b', 'c']) expect(await check(opaque({ ntk }))).toBe('token_inactive')
    expect(await check(opaque())).toBe(200)
  })

  test('lets no late answer bring back the old key', async () => {
    const { check } = api({ mode: 'envelope' })
    answer = async () => {
      answer = () => ({ ...ACTIVE, cnf: { jkt: thiefKey.jkt } })
      await check(opaque({}, thiefKey))
      return ACTIVE
    }
    expect(await check(opaque())).toBe(200)
    expect(await check(opaque())).toBe('key_mismatch')
  })

  test('is not cached for longer when the clock is set back', async () => {
    const { check, clock } = api()
    await check(opaque())
    answer = () => ({ active: false })
    clock.seconds -= 3600
    expect(await check(opaque({ iat: clock.seconds }))).toBe('token_inactive')
  })

  test('sends a token only to the one issuer that owns it', async () => {
    const entry = (name, owns) => ({
      issuer: name,
      jwks: jwksOf({ one: issuerKey }),
      introspection: {
        clientId: 'api',
        clientSecret: 's',
        endpoint: `${site.url}/${name}`,
        mode: 'token',
        owns,
      },
    })
    const issuers = [
      entry('a', (text) => text.includes('a')),
      entry('b', (text) => text.includes('b')),
      entry('c', (text) => JSON.parse(text)),
    ]
    const { check } = harness({ issuer: undefined, jwks: undefined, issuers })
    const verdicts = []
    for (const ntk of ['a1', 'b1', 'ab', 'x', '1']) verdicts.push(await check(opaque({ ntk })))
    expect(verdicts).toEqual([200, 200, 'token_issuer', 'token_issuer', 'token_issuer'])
    expect(calls.map(({ path, token }) => `${path} ${token}`)).toEqual(['/a a1', '/b b1'])
  })
})
