import { createAdapter, memoryReplayStore } from '@epop/core'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import {
  API,
  bearer,
  clientKey,
  dpop,
  epop,
  ISSUER,
  NOW,
  nonce,
  OPTIONS,
  thiefKey,
  token,
} from '../../../test/support/signer.ts'

const OTHER = `${API}/other`
const never = () => new Promise(() => {})
const framework = { toRequest: (request) => request, responseHeader: () => undefined }
const get = (headers, url = '/orders') => ({ method: 'GET', url, headers })

/** `observe` gives the reason of its event or 200, and `guard` that of its result. */
function setup(options = {}) {
  const events = []
  const adapter = createAdapter(framework, { ...OPTIONS, onEvent: (event) => events.push(event), ...options })
  return {
    adapter,
    events,
    observe: (request, rule?) =>
      adapter
        .observer(rule)(request)
        .then(() => events.at(-1).reason ?? 200),
    guard: async (request, rule?) => (await adapter.guard(rule)(request)).reason ?? 200,
  }
}

/** Lets an observer time out, once it has reached the step that hangs. */
async function timeOut(observing, hungStep, calls = 1) {
  while (hungStep.mock.calls.length < calls) await new Promise(setImmediate)
  await vi.advanceTimersByTimeAsync(100)
  return observing
}

// No observer times out unless a test moves the clock, however busy the machine is.
beforeEach(() => vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] }))
afterEach(() => vi.useRealTimers())

describe('an observer', () => {
  test.each([
    [200, epop(), {}],
    [200, dpop(), { scope: 'orders:read' }],
    [200, {}, { optional: true }],
    ['no_credential', {}, {}],
    ['scheme_not_accepted', bearer(), {}],
    ['insufficient_scope', epop(), { scope: 'admin' }],
    ['token_audience', epop(), { resource: OTHER }],
    ['key_mismatch', epop({ ntk: token() }, {}, thiefKey), {}],
  ])('reports %s as the guard would, in one event', async (expected, headers, rule) => {
    const { observe, events } = setup()
    expect(await observe(get(headers), rule)).toBe(expected)
    const guarded = setup()
    expect(await guarded.guard(get(headers), rule)).toBe(expected)
    const { jti, ...event } = guarded.events[0] ?? { method: 'GET', path: '/orders' }
    expect(events).toEqual([{ ...event, type: 'observed', durationMs: expect.any(Number) }])
  })

  test('reports a replay, but not for a second observer of one request', async () => {
    const replay = memoryReplayStore()
    const [one, two] = [setup({ replay }), setup({ replay })]
    const request = get(epop())
    expect([await one.observe(request), await one.observe(request), await two.observe(request)]).toEqual([
      200, 200, 200,
    ])
    expect(await setup({ replay: { claim: () => false } }).observe(request)).toBe('replayed')
    expect(await one.observe({ ...request })).toBe('replayed')
  })

  test('gives the store the arguments that a guard gives, under a key of its own', async () => {
    const claim = vi.fn(() => true)
    const { observe, guard } = setup({ replay: { claim, needsClockSkew: true } })
    const request = get(epop())
    await observe(request)
    await guard(request)
    const [observed, [key, ...rest]] = claim.mock.calls
    expect(observed).toEqual([`observed:${key}`, ...rest])
  })

  test('after a guard, applies its rule without another claim', async () => {
    const claim = vi.fn(() => true)
    const { observe, guard, events } = setup({ replay: { claim }, schemes: ['EPOP', 'Bearer'] })
    const [old, modern] = [get(bearer()), get(epop())]
    for (const request of [old, modern]) expect(await guard(request)).toBe(200)
    expect(await observe(modern, { schemes: ['EPOP'] })).toBe(200)
    expect(await observe(old, { schemes: ['EPOP'] })).toBe('scheme_not_accepted')
    expect(events.at(-1)).toMatchObject({ scheme: 'Bearer', clientId: 'client-1', status: 401 })
    expect(claim).toHaveBeenCalledOnce()
  })

  test.each([
    [new RangeError('secret'), 'RangeError'],
    ['secret', 'an exception'],
  ])("reports a rule's exception without its message (%#)", async (error, received) => {
    const { observe, events } = setup()
    await observe(get(epop()), { authorize: () => Promise.reject(error) })
    expect(events).toMatchObject([
      { type: 'observed', reason: 'rule_threw', status: 500, received, sub: 'user-1' },
    ])
    expect(JSON.stringify(events)).not.toContain('secret')
  })

  test('skips the requests in except', async () => {
    const { adapter, events } = setup()
    const observer = adapter.observer({ except: ['GET /health'] })
    for (const url of ['/health', '/orders']) await observer(get({}, url))
    expect(events).toMatchObject([{ path: '/orders', reason: 'no_credential' }])
  })

  test('reports a request that cannot be read', async () => {
    const onEvent = vi.fn()
    const unreadable = { ...framework, toRequest: () => JSON.parse('') }
    await createAdapter(unreadable, { ...OPTIONS, onEvent }).observer()({})
    expect(onEvent.mock.calls).toMatchObject([[{ reason: 'rule_threw', received: 'SyntaxError' }]])
  })

  test('does nothing without a listener, and refuses a wrong rule at once', async () => {
    const claim = vi.fn()
    const { adapter } = setup({ onEvent: undefined, replay: { claim } })
    await adapter.observer()(get(epop()))
    expect(claim).not.toHaveBeenCalled()
    expect(() => adapter.observer({ scopes: 'a' })).toThrow('scopes')
    expect(() => adapter.observer({}, {})).toThrow('use auth.observe()')
  })

  test('logs what it would refuse under debug', async () => {
    const log = vi.spyOn(console, 'error').mockImplementation(() => {})
    const { observe } = setup({ debug: true })
    await observe(get(epop()))
    await observe(get({}))
    expect(log.mock.calls).toEqual([['epop: observed no_credential']])
    log.mockRestore()
  })
})

describe('a guard after an observer', () => {
  const AUDIENCES = token({ aud: [API, OTHER] })

  test.each([
    [200, { scope: 'admin' }, {}, epop()],
    [200, { maxAge: 1 }, {}, epop({ iat: NOW - 30 })],
    [200, { resource: OTHER }, {}, epop()],
    [200, { resource: OTHER }, {}, epop({ ntk: AUDIENCES })],
    ['token_audience', { resource: OTHER }, {}, epop({ ntk: token({ aud: OTHER }) })],
    ['insufficient_scope', {}, { scope: 'admin' }, epop()],
    ['proof_stale', {}, { maxAge: 1 }, epop({ iat: NOW - 30 })],
    ['rctx_missing', { rctx: { require: [] } }, {}, epop({ rctx: undefined })],
  ])('gives %s after an observer of %j, as it does alone', async (expected, observed, rule, headers) => {
    const [alone, after] = [setup(), setup()]
    const request = get(headers)
    await after.observe(request, observed)
    expect([await after.guard(request, rule), await alone.guard(get(headers), rule)]).toEqual([
      expected,
      expected,
    ])
    expect(after.events.slice(1).map(({ type }) => type)).toEqual(alone.events.map(({ type }) => type))
  })

  test('spends the proof once, also in another verifier or with another request object', async () => {
    const replay = memoryReplayStore()
    const [one, two] = [setup({ replay }), setup({ replay })]
    const request = get(dpop())
    expect(await one.observe(request)).toBe(200)
    expect((await two.adapter.verifier.verifyRequest({ ...request })).ok).toBe(true)
    expect(await one.guard(request)).toBe('replayed')
  })

  test('has the whole of a memory store to itself', async () => {
    const { observe, guard } = setup({ replay: memoryReplayStore({ maxEntries: 1 }) })
    for (const expected of [200, 'replay_store_unavailable']) {
      const request = get(epop())
      expect([await observe(request), await guard(request)]).toEqual([expected, expected])
    }
  })

  test('needs a claim of its own', async () => {
    const claim = vi.fn().mockReturnValueOnce(true).mockRejectedValue(new Error('down'))
    const { observe, guard } = setup({ replay: { claim } })
    const request = get(epop())
    expect([await observe(request), await guard(request)]).toEqual([200, 'replay_store_unavailable'])
  })

  test("passes while the observer's claim is pending", async () => {
    const store = memoryReplayStore()
    const claim = vi.fn(store.claim).mockImplementationOnce((...args) => store.claim(...args) && never())
    const { observe, guard } = setup({ replay: { claim } })
    const request = get(epop())
    expect(await timeOut(observe(request), claim)).toBe('observer_timeout')
    expect([await guard(request), await guard({ ...request })]).toEqual([200, 'replayed'])
  })

  test('can still use a single-use token', async () => {
    const singleUse = { id: 'once', issuedAt: NOW, expiresAt: NOW + 60 }
    const verify = (text) => ({
      text,
      payload: {},
      scopes: [],
      expiresAt: NOW + 60,
      isBound: false,
      singleUse,
    })
    const { observe, guard } = setup({ schemes: ['Bearer'], tokenFormats: [{ verify }] })
    const request = get(bearer('once'))
    expect([await observe(request), await guard(request)]).toEqual([200, 200])
    expect([await observe({ ...request }), await guard({ ...request })]).toEqual([
      'token_replayed',
      'token_replayed',
    ])
  })

  test('sends the challenge and the next nonce itself', async () => {
    const secret = 'n'.repeat(32)
    const { observe, adapter } = setup({ nonce: { secret } })
    for (const [expected, claims] of [
      ['nonce_missing', {}],
      [200, { nonce: nonce(secret, NOW - 45) }],
    ]) {
      const request = get(dpop(claims))
      expect(await observe(request)).toBe(expected)
      const result = await adapter.guard()(request)
      expect([result.reason ?? 200, result.headers['DPoP-Nonce']]).toEqual([expected, nonce(secret)])
    }
  })

  test('serves the same metadata', () => {
    const { adapter } = setup()
    adapter.observer({ resource: OTHER, scope: 'secret' })
    expect(adapter.metadata()(get({}, '/.well-known/oauth-protected-resource/other'))).toBeUndefined()
  })

  test("keeps the caller of an earlier guard, whatever the observer's rule does to it", async () => {
    const { observe, adapter } = setup()
    const request = get(epop())
    const { auth } = await adapter.guard()(request)
    expect(await observe(request, { authorize: (caller) => caller.scopes.push('admin') > 0 })).toBe(200)
    expect((await adapter.guard()(request)).auth).toBe(auth)
    expect(auth.scopes).toEqual(['orders:read'])
  })

  describe('with introspection', () => {
    function introspecting(answer, more = {}) {
      const fetch = vi.fn(async (_url, { body }) =>
        Response.json(answer(new URLSearchParams(body).get('token'))),
      )
      const introspection = {
        clientId: 'api',
        clientSecret: 's',
        endpoint: `${ISSUER}/introspect`,
        mode: 'envelope',
        ...more,
      }
      return { fetch, ...setup({ introspection, fetch }) }
    }
    const active = { active: true, aud: API, token_type: 'DPoP', cnf: { jkt: clientKey.jkt } }

    test('is the only one to send the envelope', async () => {
      const sent = []
      const { observe, guard } = introspecting((shown) => sent.push(shown) && active)
      const request = get(epop({ ntk: 'opaque' }))
      expect([await observe(request), await guard(request, { introspect: true })]).toEqual([200, 200])
      expect(sent).toEqual(['opaque', request.headers.authorization.slice(5)])
    })

    test('keeps its cached response from an issuer that answers only for envelopes', async () => {
      const { observe, guard, fetch } = introspecting((shown) => ({
        active: shown !== 'opaque',
        cnf: active.cnf,
      }))
      const request = () => get(epop({ ntk: 'opaque' }))
      expect([await guard(request()), await observe(request())]).toEqual([200, 200])
      expect(await observe(request(), { introspect: true })).toBe('token_inactive')
      expect(await guard(request())).toBe(200)
      expect(fetch).toHaveBeenCalledTimes(2)
    })

    test("can call the issuer while the observer's call hangs", async () => {
      const { observe, guard, fetch } = introspecting(() => active, { maxInFlight: 1 })
      const request = get(epop({ ntk: 'opaque' }))
      expect(await timeOut(observe(request), fetch.mockImplementationOnce(never))).toBe('observer_timeout')
      expect(await guard(request)).toBe(200)
    })

    test('shares the cache, so that the issuer is asked once', async () => {
      const { observe, guard, fetch } = introspecting(() => active)
      for (const request of [get(dpop({ ntk: 'opaque' })), get(dpop({ ntk: 'opaque' }))])
        expect([await observe(request), await guard(request)]).toEqual([200, 200])
      expect(fetch).toHaveBeenCalledOnce()
    })

    test('does not take the scopes that only the observer asked for', async () => {
      const { observe, guard } = introspecting(() => ({ ...active, scope: 'admin' }))
      const request = get(epop())
      expect(await observe(request, { introspect: true, scope: 'admin' })).toBe(200)
      expect(await guard(request, { scope: 'admin' })).toBe('insufficient_scope')
    })

    test("does not apply the observer's rule again when the claims change", async () => {
      const { observe, guard } = introspecting(() => ({ ...active, scope: 'other' }))
      const request = get(epop())
      expect([await guard(request), await guard(request)]).toEqual([200, 200])
      expect(await observe(request, { scope: 'orders:read' })).toBe(200)
      expect(await guard(request, { introspect: true })).toBe(200)
    })
  })
})

describe('an observer that times out', () => {
  test.each(['resolve', 'reject'])('reports once, although its check may %s later', async (settle) => {
    const ends = {}
    const authorize = vi.fn(() => new Promise((resolve, reject) => Object.assign(ends, { resolve, reject })))
    const { observe, events } = setup()
    const waitUntil = vi.fn()
    await timeOut(observe({ ...get(epop()), waitUntil }, { authorize }), authorize)
    ends[settle](new Error('late'))
    await waitUntil.mock.calls[0][0]
    expect(events).toMatchObject([
      { type: 'observed', reason: 'observer_timeout', scheme: 'EPOP', path: '/orders' },
    ])
  })

  test('does not wait for a hung issuer', async () => {
    const fetch = vi.fn(never)
    const { observe } = setup({ jwks: undefined, fetch })
    expect(await timeOut(observe(get(epop())), fetch)).toBe('observer_timeout')
  })

  test.each(['settle', 'are a minute old'])(
    'starts no check while 32 are overdue, until they %s',
    async (how) => {
      let time = NOW * 1000
      let release
      const hung = new Promise((resolve) => {
        release = resolve
      })
      const authorize = vi.fn(() => hung)
      const { adapter, events } = setup({ schemes: ['Bearer'], now: () => time })
      const observer = adapter.observer({ authorize })
      const headers = bearer()
      for (let calls = 1; calls <= 32; calls++) await timeOut(observer(get(headers)), authorize, calls)
      time += 59_999
      await observer(get(headers))
      expect(authorize).toHaveBeenCalledTimes(32)
      expect(events.map(({ reason }) => reason)).toEqual(Array(33).fill('observer_timeout'))

      if (how === 'settle') release(true)
      else time += 1
      authorize.mockReturnValue(true)
      await new Promise(setImmediate)
      await observer(get(headers))
      expect(events.at(-1).reason).toBeUndefined()
    },
  )
})

describe('events', () => {
  const WHO = { sub: 'user-1', clientId: 'client-1', issuer: ISSUER, jkt: clientKey.jkt }

  test('name the caller of a refusal, at the first rule and at a further one', async () => {
    const { guard, adapter, events } = setup()
    await guard(get(epop()), { scope: 'admin' })
    const request = get(epop())
    const { auth } = await adapter.guard()(request)
    await guard(request, { scope: 'admin' })
    await adapter.verifier.authorize(auth, { scope: 'admin' })
    for (const event of events) expect(event).toMatchObject({ ...WHO, method: 'GET', path: '/orders' })
    expect(events.map(({ type, wasAccepted }) => [type, wasAccepted])).toEqual([
      ['refused', undefined],
      ['accepted', undefined],
      ['refused', true],
      ['refused', true],
    ])
  })

  test('name nobody for a token that is not verified', async () => {
    const { guard, events } = setup()
    await guard(get(epop({ ntk: `${token().slice(0, -8)}AAAAAAAA` })))
    expect(events[0].reason).toBe('token_signature')
    for (const name of Object.keys(WHO)) expect(events[0]).not.toHaveProperty(name)
  })

  test.each([
    ['/orders?access_token=secret', '/orders'],
    ['/orders#secret', '/orders'],
    ['https://user:secret@api.example.com/orders?a', '/orders'],
    ['https://api.example.com?secret', '/'],
    ['/go/https://a/b', '/go/https://a/b'],
    [`/a\n/${token()}`, '/a\\u000a/[token]'],
  ])('give a path without secrets (%#)', async (url, path) => {
    const { guard, events } = setup()
    await guard(get({}, url))
    expect(events[0].path).toBe(path)
  })

  test('pass the request only to a listener that declares it', async () => {
    const calls = []
    const request = get({})
    for (const onEvent of [(...all) => calls.push(all.slice(1)), (_event, given) => calls.push([given])]) {
      const { adapter } = setup({ onEvent })
      await adapter.guard()(request)
      await adapter.observer()(request)
      await adapter.verifier.verifyRequest(request)
      await adapter.verifier.verifyKeyProof(request)
    }
    expect(calls).toEqual([...Array(4).fill([]), ...Array(4).fill([request])])
  })
})
