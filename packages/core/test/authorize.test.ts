// What a handler can do with a verified caller.
import { expirySignal } from '@epop/core'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { API, dpop, envelope, epop, NOW, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

describe('authorize', () => {
  test.each([
    [{ scope: 'orders:read' }, undefined],
    [{ scope: 'orders:write' }, 'insufficient_scope'],
    [{ acr: 'mfa' }, 'step_up_required'],
    [{ authorize: (_auth, request) => request.url === '/orders' }, undefined],
    [{ authorize: () => false }, 'not_authorized'],
    [{ schemes: ['EPOP'] }, 'scheme_not_accepted'],
    [{ maxAge: 5 }, 'proof_stale'],
    [{ rctx: { res: `${API}/other` } }, 'res_mismatch'],
    [{ resource: `${API}/mcp` }, 'token_audience'],
  ])('applies the rule %j, again and again', async (rule, reason) => {
    const { verify, verifier } = harness()
    const { auth } = await verify(dpop({ iat: NOW - 10 }))
    for (const given of [rule, verifier.prepare(rule)]) {
      expect((await verifier.authorize(auth, given)).reason).toBe(reason)
    }
  })

  test('lasts as long as the token, on any transport', async () => {
    const { verifier, clock } = harness()
    const context = { res: 'urn:queue', method: 'push' }
    const { auth } = await verifier.verifyEnvelope(envelope({ rctx: context }), context)
    clock.seconds += 86_399
    expect(await verifier.authorize(auth, {})).toMatchObject({ ok: true, auth })
    clock.seconds += 1
    expect((await verifier.authorize(auth, {})).reason).toBe('token_expired')
  })

  test("keeps to the first rule's own binding and resource", async () => {
    const { verify, verifier } = harness()
    const rctx = { res: 'urn:orders', method: 'GET' }
    const resource = `${API}/mcp`
    const { auth } = await verify(epop({ rctx, ntk: token({ aud: resource }) }), { rctx, resource })
    expect((await verifier.authorize(auth, { scope: 'orders:read' })).ok).toBe(true)
  })

  test('takes only what this verifier made, and is not swayed by changes to it', async () => {
    const { verify, verifier } = harness()
    const { auth } = await verify(epop())
    for (const fake of [{ ...auth }, Object.create(auth), (await harness().verify(epop())).auth, null, 'x']) {
      await expect(verifier.authorize(fake, {})).rejects.toThrow('"auth"')
    }
    await expect(verifier.authorize(auth, undefined)).rejects.toThrow('"rule"')
    auth.scopes.push('admin')
    expect((await verifier.authorize(auth, { scope: 'admin' })).status).toBe(403)
  })

  test('refuses no caller, unless the rule is optional', async () => {
    const { verifier } = harness()
    expect(await verifier.authorize(undefined, {})).toMatchObject({ status: 401, reason: 'no_credential' })
    expect(await verifier.authorize(undefined, { optional: true })).toMatchObject({
      ok: true,
      auth: undefined,
    })
  })

  test('is no way round the replay check', async () => {
    const { verifier } = harness()
    const request = { method: 'GET', url: '/orders', headers: epop() }
    expect([
      (await verifier.verifyRequest(request)).ok,
      (await verifier.verifyRequest(request)).reason,
    ]).toEqual([true, 'replayed'])
  })
})

describe('expirySignal', () => {
  beforeEach(() => vi.useFakeTimers({ now: NOW * 1000 }))
  afterEach(() => vi.useRealTimers())

  test.each([0.001, 90, 40 * 86_400])('fires after %d s, not before, and leaves no timer', (seconds) => {
    const signal = expirySignal({ expiresAt: NOW + seconds })
    vi.advanceTimersByTime(seconds * 1000 - 1)
    expect(signal.aborted).toBe(false)
    vi.advanceTimersByTime(1)
    expect([signal.reason?.name, vi.getTimerCount()]).toEqual(['TimeoutError', 0])
  })

  test('has fired for a past date, and never fires without one', () => {
    expect([NOW, Number.NaN, undefined].map((expiresAt) => expirySignal({ expiresAt }).aborted)).toEqual([
      true,
      true,
      false,
    ])
    expect(vi.getTimerCount()).toBe(0)
  })

  test('stops waiting when the connection ends', () => {
    const closed = new AbortController()
    const signal = expirySignal({ expiresAt: 1e15 }, { signal: closed.signal })
    vi.advanceTimersByTime(200_000)
    closed.abort()
    expect([signal.aborted, vi.getTimerCount()]).toEqual([false, 0])
  })

  test('keeps no process alive', () => {
    vi.useRealTimers()
    const timers = () => process.getActiveResourcesInfo().filter((kind) => kind === 'Timeout').length
    const before = timers()
    expirySignal({ expiresAt: 1e15 })
    expect(timers()).toBe(before)
  })

  test.each([undefined, { ok: true }, Promise.resolve()])('throws for what is no caller (%#)', (auth) => {
    expect(() => expirySignal(auth)).toThrow('"auth"')
  })
})
