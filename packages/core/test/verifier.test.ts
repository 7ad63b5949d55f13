import { format, inspect } from 'node:util'
import { AuthError, createAdapter, memoryReplayStore, NO_ID } from '@epop/core'
import { describe, expect, test, vi } from 'vitest'
import { listen, send, sendJson } from '../../../test/support/http.ts'
import {
  API,
  clientKey,
  dpop,
  envelope,
  epop,
  makeKey,
  NOW,
  nonce,
  sha256,
  sign,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

const SECRET = 'n'.repeat(32)

describe('requests', () => {
  test('takes a Fetch Request, and gives a result that makes a Response', async () => {
    const { verifier } = harness()
    const request = new Request('http://127.0.0.1:3000/orders', { headers: dpop() })
    expect((await verifier.verifyRequest(request)).ok).toBe(true)
    const result = await verifier.verifyRequest(request)
    const response = new Response(result.body, result)
    expect([response.status, (await response.json()).error]).toEqual([401, 'invalid_dpop_proof'])
  })

  test("takes Node's request, with its own view of the host", async ({ onTestFinished }) => {
    const { verifier } = harness({ publicUrl: 'request' })
    const site = await listen(async (req, res) =>
      sendJson(res, (await verifier.verifyRequest(req)).reason ?? 200),
    )
    onTestFinished(site.close)
    const plain = epop({ rctx: { res: 'http://api.example.com/orders', method: 'GET' } })
    expect((await send(site.port, { headers: plain })).text).toBe('200')
    expect((await send(site.port, { headers: epop() })).text).toBe('"res_mismatch"')
    expect((await send(site.port, { headers: { ...plain, host: 'a/b' } })).text).toBe('"host_invalid"')
    const overTls = { method: 'GET', url: '/orders', socket: { encrypted: true } }
    expect(
      (await verifier.verifyRequest({ ...overTls, headers: { ...epop(), host: 'api.example.com' } })).ok,
    ).toBe(true)
  })

  test.each([
    { protocol: 'https://api.example.com/x?', host: 'other.example' },
    { protocol: 'https', host: 'api.example.com/x?' },
    { protocol: 'https', host: undefined },
  ])("refuses a framework's view of %j", async (view) => {
    const request = { method: 'GET', url: '/orders', headers: epop(), view: () => view }
    expect((await harness({ publicUrl: 'request' }).verifier.verifyRequest(request)).reason).toBe(
      'host_invalid',
    )
  })

  test("refuses a bad Host header, whatever the framework's view", async () => {
    const view = () => ({ protocol: 'https', host: 'api.example.com' })
    const { verifier } = harness({ publicUrl: 'request' })
    const from = (host) =>
      verifier.verifyRequest({ method: 'GET', url: '/orders', headers: { ...epop(), host }, view })
    expect([(await from('internal')).ok, (await from('internal/a?')).reason]).toEqual([true, 'host_invalid'])
  })

  test('finds a second Authorization in a list, and in joined Fetch headers', async () => {
    const { check } = harness()
    expect(await check({ authorization: [epop().authorization, 'Basic YTpi'] })).toBe(
      'duplicate_authorization',
    )
    for (const pair of [
      [epop().authorization, 'Bearer a'],
      ['', epop().authorization],
      [epop().authorization, ''],
    ]) {
      expect(await check(new Headers(pair.map((value) => ['authorization', value])))).toBe(
        'duplicate_authorization',
      )
    }
  })

  test.each(['/a/./b', '/a/..', '/a/%2E./b', '/a\\b', '/a#b', '/a b', '/é', '*', ''])(
    'holds no proof good for the target %s',
    async (url) => {
      const headers = epop({ rctx: { res: API + url, method: 'GET' } })
      expect((await harness().verifier.verifyRequest({ method: 'GET', url, headers })).reason).toBe(
        'res_mismatch',
      )
    },
  )

  test('verifies again when the credential changes between two guards', async () => {
    const { verifier } = harness()
    const guard = createAdapter(
      { toRequest: (request) => request, responseHeader: () => null },
      verifier,
    ).guard()
    const first = dpop()
    for (const change of [{ dpop: 'junk' }, { authorization: 'DPoP junk' }]) {
      const request = { method: 'GET', url: '/orders', headers: { ...first, ...dpop() } }
      expect((await guard(request)).ok).toBe(true)
      Object.assign(request.headers, change)
      expect((await guard(request)).ok).toBe(false)
    }
  })

  test('does not age a proof between two guards', async () => {
    const { verifier, clock } = harness()
    const guard = createAdapter(
      { toRequest: (request) => request, responseHeader: () => null },
      verifier,
    ).guard()
    const request = { method: 'GET', url: '/orders', headers: epop() }
    await guard(request)
    clock.seconds += 120
    expect((await guard(request)).ok).toBe(true)
  })
})

describe('a malformed proof', () => {
  test('has an iat that JSON rounds to infinity', async () => {
    const header = { typ: 'epop+jwt', alg: clientKey.alg, jwk: clientKey.jwk }
    const authorization = `EPOP ${sign(clientKey, header, '{"jti":"a","iat":1e999}')}`
    expect(await harness().check({ authorization })).toBe('proof_malformed')
  })

  test.each([
    ['ES256', 'OKP'],
    ['RS256', 'EC'],
  ])('has a key for %s with the kty %s, which is refused before it is imported', async (alg, kty) => {
    const key = makeKey(alg)
    const { check, events } = harness()
    expect(await check(epop({}, { jwk: { ...key.jwk, kty } }, key))).toBe('proof_key')
    expect(events[0].expected).toContain(`a well-formed key for ${alg}`)
  })
})

describe('verifyEnvelope', () => {
  const rctx = { res: 'urn:mcp:server:files', method: 'tools/call', id: '7' }

  test.each([
    [rctx, rctx, undefined],
    [rctx, { ...rctx, id: undefined }, undefined],
    [rctx, { ...rctx, res: 'urn:mcp:server:other' }, 'res_mismatch'],
    [rctx, { ...rctx, res: undefined }, 'res_mismatch'],
    [rctx, { ...rctx, method: 'Tools/Call' }, 'method_mismatch'],
    [rctx, { ...rctx, id: '8' }, 'id_mismatch'],
    [rctx, { ...rctx, id: NO_ID }, 'id_mismatch'],
    [{ ...rctx, id: undefined }, rctx, 'rctx_missing'],
    [{ ...rctx, id: undefined }, { ...rctx, id: '' }, 'rctx_missing'],
    [{ res: 'HTTPS://API.example.com', method: 'get' }, { res: `${API}/`, method: 'GET' }, undefined],
  ])('holds %j against %j', async (signed, context, reason) => {
    expect((await harness().verifier.verifyEnvelope(envelope({ rctx: signed }), context)).reason).toBe(reason)
  })

  test.each([undefined, null, '', 7, {}, Buffer.from('a.b.c')])(
    'refuses %j, even when optional',
    async (input) => {
      const result = await harness().verifier.verifyEnvelope(input, rctx, { optional: true })
      expect(result.reason).toBe('proof_missing')
    },
  )

  test('applies a prepared rule as it was when prepared', async () => {
    const { verifier } = harness()
    const rule = { scope: ['admin'] }
    const prepared = verifier.prepare(rule)
    rule.scope.pop()
    expect((await verifier.verifyEnvelope(envelope({ rctx }), rctx, prepared)).reason).toBe(
      'insufficient_scope',
    )
    expect(() => verifier.prepare({ scopes: 'a' })).toThrow('"rule.scopes"')
  })
})

describe('the claim', () => {
  test('has the key, lifetime and time that other releases count on', async () => {
    const claim = vi.fn(() => true)
    await harness({ replay: { claim } }).check(epop({ jti: 'jti-é', iat: NOW - 5 }), { maxAge: 10 })
    expect(claim.mock.calls).toEqual([
      ['GmR9pHlHQSxg1hsaxFjEE4WQUWRUcyjZB3gL_EolLX8', 120_000, (NOW - 5) * 1000],
    ])
  })

  test('lasts as long as the nonce, whatever iat says', async () => {
    const claim = vi.fn(() => true)
    const { check } = harness({ replay: { claim }, nonce: { secret: SECRET } })
    await check(dpop({ jti: 'a', iat: 1, nonce: nonce(SECRET, NOW + 30) }))
    expect(claim.mock.calls).toEqual([[sha256('a'), 120_000, (NOW + 30) * 1000]])
  })

  test('outlives the proof on an instance whose clock is behind', async () => {
    let time = 0
    const replay = memoryReplayStore({ now: () => time })
    const [ahead, behind] = [harness({ replay }), harness({ replay })]
    const headers = epop({ iat: NOW + 30 })
    expect(await ahead.check(headers)).toBe(200)
    time = 120_000
    behind.clock.seconds = NOW + 120 - 30
    expect(await behind.check(headers)).toBe('replayed')
    behind.clock.seconds += 0.01
    expect(await behind.check(headers)).toBe('proof_stale')
  })

  test('spends a jti for every scheme', async () => {
    const { check } = harness()
    expect([await check(epop({ jti: 'a' })), await check(dpop({ jti: 'a' }))]).toEqual([200, 'replayed'])
  })

  test('is not made for a request that is not authenticated', async () => {
    const claim = vi.fn(() => true)
    const { check } = harness({ replay: { claim } })
    for (const headers of [
      epop({ ntk: token() }, {}, thiefKey),
      epop({ ntk: token({ exp: NOW }) }),
      epop({ cnonce: 'wrong' }),
      dpop({ ath: 'wrong' }),
    ]) {
      expect(await check(headers)).not.toBe(200)
    }
    expect(claim).not.toHaveBeenCalled()
  })

  test('refuses a proof that went stale while the store answered', async () => {
    const claim = async () => {
      clock.seconds += 2
      return true
    }
    const { check, clock } = harness({ replay: { claim } })
    expect(await check(epop({ iat: NOW - 59 }))).toBe('proof_stale')
  })

  test('admits one of many simultaneous copies', async () => {
    const { check } = harness()
    const headers = epop()
    const verdicts = await Promise.all(Array.from({ length: 50 }, () => check(headers)))
    expect(verdicts.filter((verdict) => verdict === 200)).toHaveLength(1)
  })

  test('gives 503 from a full memory store', async () => {
    const { verify } = harness({ replay: memoryReplayStore({ maxEntries: 1 }) })
    expect([(await verify(epop())).ok, (await verify(epop())).status]).toEqual([true, 503])
  })

  test('gives 503 when the store never answers', async ({ onTestFinished }) => {
    vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
    onTestFinished(() => void vi.useRealTimers())
    const claim = () => new Promise(() => queueMicrotask(() => vi.advanceTimersByTime(5000)))
    const { check, events } = harness({ replay: { claim } })
    expect(await check(epop())).toBe('replay_store_unavailable')
    expect(events.at(-1).received).toBe('the call timed out after 5000 ms')
  })

  test('fails closed on a broken clock', async () => {
    const { check, clock } = harness()
    clock.seconds = Number.NaN
    expect(await check(epop())).toBe('proof_stale')
  })
})

describe('what gets logged', () => {
  test('the caller prints without its token', async () => {
    const { auth } = await harness().verify(epop())
    expect(auth.token).toBe(token())
    for (const text of [JSON.stringify(auth), inspect(auth), format('%o', auth), inspect({ ...auth })]) {
      expect(text).toContain('user-1')
      expect(text).not.toContain('eyJ')
    }
  })

  test('a forwarded error serialises without its reason', async () => {
    const error = new AuthError(await harness().verify(epop({ iat: 1 })))
    expect(error.reason).toBe('proof_stale')
    expect(JSON.stringify(error)).not.toContain('stale')
  })

  test('events carry the verdict with the expected and the received value', async () => {
    const { check, events } = harness()
    await check(epop({ jti: 'a' }))
    await check(epop({ rctx: { res: `${API}/other`, method: 'GET' } }))
    const where = { method: 'GET', path: '/orders', durationMs: expect.any(Number) }
    const who = {
      sub: 'user-1',
      clientId: 'client-1',
      issuer: 'https://login.example.com',
      jkt: clientKey.jkt,
    }
    expect(events).toEqual([
      { type: 'accepted', scheme: 'EPOP', jti: 'a', ...who, ...where },
      {
        ...where,
        type: 'refused',
        reason: 'res_mismatch',
        status: 401,
        scheme: 'EPOP',
        expected: `${API}/orders`,
        received: `${API}/other`,
      },
    ])
  })

  test.each([
    ['urn:a\r\n\u001b[2J\u202e', 'urn:a\\u000d\\u000a\\u001b[2J\\u202e'],
    [`${API}/other?secret=1`, `${API}/other`],
    ['https://user:password@api.example.com/a?secret=1', 'https://[userinfo]@api.example.com/a'],
    [`urn:${token()}`, 'urn:[token]'],
    ['x'.repeat(5000), 'x'.repeat(300)],
  ])('events hold request text as one short, harmless line (%#)', async (res, received) => {
    const { check, events } = harness()
    await check(epop({ rctx: { res, method: 'GET' } }))
    expect(events[0].received).toBe(received)
  })

  test("an outage's event says what the store said", async () => {
    const { check, events } = harness({ replay: { claim: () => Promise.reject(new Error('READONLY')) } })
    await check(epop())
    expect(events[0]).toMatchObject({ reason: 'replay_store_unavailable', received: 'READONLY' })
  })

  test('an unknown scheme is not named, since it may be a token', async () => {
    const { check, events } = harness()
    await check({ authorization: 'opaque-token' })
    const where = { method: 'GET', path: '/orders', durationMs: expect.any(Number) }
    expect(events).toEqual([{ type: 'refused', reason: 'scheme_not_accepted', status: 401, ...where }])
  })

  test("a rule's exception is named without its message, which may quote the request", async () => {
    const { check, events } = harness()
    await check(epop(), { rctx: { id: () => JSON.parse('secret') } })
    expect(events[0]).toMatchObject({
      reason: 'rule_value_missing',
      expected: 'rctx.id',
      received: 'SyntaxError',
    })
  })

  test('a private key that a client sends by mistake stays out of events and responses', async () => {
    const { verify, events } = harness()
    const d = sha256('private')
    const result = await verify(epop({}, { jwk: { ...clientKey.jwk, d } }))
    expect(events).toMatchObject([{ reason: 'proof_key' }])
    expect(JSON.stringify([events, result])).not.toContain(d)
  })

  test('a broken listener changes no verdict', async () => {
    for (const onEvent of [() => JSON.parse(''), async () => JSON.parse('')]) {
      const { check } = harness({ onEvent })
      expect([await check(epop()), await check({})]).toEqual([200, 'no_credential'])
    }
  })
})
