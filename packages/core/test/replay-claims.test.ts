// What the replay store is asked for each kind of proof and token, and how its answers are reported.
import { memoryReplayStore, ReplayFenceError } from '@epop/core'
import { describe, expect, test, vi } from 'vitest'
import { bearer, clientKey, dpop, epop, NOW, nonce, sha256 } from '../../../test/support/signer.ts'
import { ALL_SCHEMES, formatOf, MS, NONCE_SECRET, outcome, reporting, throwing } from './outcomes.ts'

test.each([
  [() => false, 'replayed |  | one'],
  [async () => false, 'replayed |  | one'],
  [() => 1, 'replay_store_unavailable | a boolean within 5000 ms | number'],
  [throwing(new Error('down')), 'replay_store_unavailable |  | down'],
  [throwing({ name: 'ReplayFenceError' }), 'replay_store_unavailable |  | unknown error'],
  [throwing(new ReplayFenceError('emptied')), 'replay_fenced |  | emptied'],
])("the store's answer %#", async (claim, expected) => {
  expect(await outcome(epop({ jti: 'one' }), { replay: { claim } })).toBe(expected)
})

describe('a token with settings for its proofs', () => {
  const bound = (members) => ({ tokenFormats: [formatOf({ jkt: clientKey.jkt, ...members })] })
  const claims = { ntk: 'opaque', jti: 'one' }
  const withoutAth = dpop({ ...claims, ath: undefined, actx: undefined }, { typ: 'dpop-proof+jwt' })

  test.each([
    ['an envelope', epop(claims), { proofWindow: 10 }, [70_000]],
    ['a DPoP proof', dpop(claims), { proofWindow: 10 }, [70_000]],
    ['a proof without ath', withoutAth, { proofWindow: 10 }, [120_000]],
    ['a window beyond maxAge', epop(claims), { proofWindow: 100 }, [120_000]],
    ['an untracked DPoP proof', dpop(claims), { untrackedProofs: true }, []],
    ['an untracked envelope', epop(claims), { untrackedProofs: true }, [120_000]],
  ])('%s is remembered for as long as it could be accepted', async (_name, headers, members, ttls) => {
    const claim = vi.fn(() => true)
    const replay = { claim, needsClockSkew: true, useClock() {} }
    expect(await outcome(headers, { ...bound(members), replay, genericDpop: true, requireAth: false })).toBe(
      'ok',
    )
    expect(claim.mock.calls).toEqual(ttls.map((ttl) => [sha256('one'), ttl, MS, 30_000]))
  })

  test.each([
    [-10, 'ok'],
    [10, 'ok'],
    [-11, 'proof_stale | an age of -10 to 10 s | 11 s'],
    [11, 'proof_from_future | an age of -10 to 10 s | -11 s'],
  ])('a proof made at %d s', async (offset, expected) => {
    expect(await outcome(epop({ ...claims, iat: NOW + offset }), bound({ proofWindow: 10 }))).toBe(expected)
  })

  test('the window holds after the store has answered', async () => {
    const claim = () => {
      clock.seconds += 11
      return true
    }
    const { check, clock } = reporting({ ...bound({ proofWindow: 10 }), replay: { claim } })
    expect(await check(epop(claims))).toBe('proof_stale')
  })

  test('the next nonce is sent within the window', async () => {
    const { verify } = reporting({ ...bound({ proofWindow: 10 }), nonce: { secret: NONCE_SECRET } })
    const { headers, ok } = await verify(dpop({ ...claims, nonce: nonce(NONCE_SECRET, NOW - 6) }))
    expect([ok, headers['DPoP-Nonce']]).toEqual([true, nonce(NONCE_SECRET)])
  })
})

describe('a single-use token', () => {
  const singleUse = { id: 'one', issuedAt: NOW - 5, expiresAt: NOW + 100 }
  const options = {
    schemes: ALL_SCHEMES,
    tokenFormats: [formatOf({ singleUse })],
    contextTypes: [{ type: 'a' }],
  }

  test('is remembered until it has expired on every instance', async () => {
    const claim = vi.fn(() => true)
    await outcome(bearer('opaque'), { ...options, replay: { claim, needsClockSkew: true, useClock() {} } })
    expect(claim.mock.calls).toEqual([[`token:${sha256('one')}`, 130_000, MS - 5000, 30_000]])
  })

  test.each([
    [99, 200],
    [100, 'token_expired'],
  ])('after the store has taken %d s', async (delay, expected) => {
    const claim = () => {
      clock.seconds += delay
      return true
    }
    const { check, clock } = reporting({ ...options, replay: { claim } })
    expect(await check(bearer('opaque'))).toBe(expected)
  })

  test('stays valid on its own connection, also after that has spent another', async () => {
    const verify = (text) => formatOf({ singleUse: { ...singleUse, id: text } }).verify(text)
    const { verifier, clock } = reporting({ ...options, tokenFormats: [{ verify }] })
    const use = async (token, session?) =>
      (await verifier.verifyProof({ token, session }, { type: 'a' })).reason ?? 'ok'
    const session = {}
    expect(await Promise.all([use('one', session), use('one', session)])).toEqual(['ok', 'ok'])
    clock.seconds += 50
    expect([await use('two', session), await use('one', session)]).toEqual(['ok', 'ok'])
    expect([await use('one', {}), await use('one')]).toEqual(['token_replayed', 'token_replayed'])
  })
})

describe('the memory store', () => {
  test("reads the system's clock by default", ({ onTestFinished }) => {
    vi.useFakeTimers({ now: MS })
    onTestFinished(() => vi.useRealTimers())
    const store = memoryReplayStore()
    store.claim('a', 1000, MS)
    vi.advanceTimersByTime(1001)
    expect(store.claim('a', 1000, MS)).toBe(true)
  })

  test('keeps a key up to its last millisecond while its tables grow', () => {
    let now = MS
    const store = memoryReplayStore({ now: () => now })
    const claimAll = (prefix) =>
      Array.from({ length: 3000 }, (_, index) => store.claim(`${prefix}${index}`, 1000, now))
    expect(claimAll('a')).not.toContain(false)
    now += 1000
    expect(claimAll('b')).not.toContain(false)
    expect(claimAll('a')).not.toContain(true)
  })

  test('frees the place of each key as it expires, in whatever order they came', () => {
    let now = MS
    const store = memoryReplayStore({ maxEntries: 50, now: () => now })
    for (let index = 0; index < 50; index++) store.claim(`old ${index}`, (index * 37) % 50, now)
    for (let index = 0; index < 50; index++) {
      expect(() => store.claim('extra', 1000, now)).toThrow('the memory replay store is full (50 entries)')
      now++
      expect(store.claim(`new ${index}`, 1000, now)).toBe(true)
    }
  })
})
