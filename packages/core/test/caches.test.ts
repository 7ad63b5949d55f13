import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { clientKey, dpop, epop, NOW, thiefKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { policiesByVerifier } from '../src/api/registry.ts'
import { backend } from '../src/crypto/node.ts'
import { attachment } from '../src/util/attachment.ts'
import { Cache } from '../src/util/cache.ts'

afterEach(() => vi.restoreAllMocks())

test('a returning client needs no key import and no token verification', async () => {
  const imports = vi.spyOn(backend, 'importPublicKey')
  const { verify } = harness()
  const first = await verify(epop())
  imports.mockClear()
  expect((await verify(epop())).auth.payload).toBe(first.auth.payload)
  expect(imports).not.toHaveBeenCalled()
})

test('a refused request fills no cache', async () => {
  const { check, verifier } = harness()
  const {
    proof,
    token: { tokens },
  } = policiesByVerifier.get(verifier)
  const writes = [vi.spyOn(proof.headers, 'set'), vi.spyOn(tokens, 'set')]
  expect(await check(epop({ ntk: token() }, {}, thiefKey))).toBe('key_mismatch')
  expect(await check(epop(), { scope: 'admin' })).toBe('insufficient_scope')
  for (const write of writes) expect(write).not.toHaveBeenCalled()
})

test('a padded header is not cached', async () => {
  const imports = vi.spyOn(backend, 'importPublicKey')
  const { check } = harness()
  for (let round = 0; round < 2; round++)
    expect(await check(epop({}, { padding: 'x'.repeat(2000) }))).toBe(200)
  expect(imports.mock.calls.filter(([jwk]) => jwk.x === clientKey.jwk.x)).toHaveLength(2)
})

test('a cached token still expires', async () => {
  const { check, clock } = harness()
  const ntk = token({ exp: NOW + 10 })
  expect(await check(epop({ ntk }))).toBe(200)
  clock.seconds += 10
  expect(await check(epop({ ntk }))).toBe('token_expired')
})

test("a cached envelope header does not pass as a DPoP proof's", async () => {
  const { check } = harness()
  expect([await check(epop()), await check(dpop({}, { typ: 'epop+jwt' }))]).toEqual([200, 'proof_type'])
})

test('a handler cannot change what the next request gets', async () => {
  const { verify, check } = harness()
  const { auth } = await verify(epop())
  auth.scopes.push('admin')
  expect(() => Object.assign(auth.payload, { sub: 'admin' })).toThrow(TypeError)
  expect(() => Object.assign(auth.payload.cnf, { jkt: thiefKey.jkt })).toThrow(TypeError)
  expect(await check(epop(), { scope: 'admin' })).toBe('insufficient_scope')
  expect((await verify(epop())).auth).toMatchObject({ scopes: ['orders:read'], jkt: clientKey.jkt })
})

test.each([0, 10])('a cache of size %d holds no more, and keeps what is in use', (size) => {
  const cache = new Cache(size)
  const keys = Array.from({ length: 100 }, (_, index) => String(index))
  for (const key of keys) {
    cache.set(key, key)
    cache.set('0', '0')
  }
  expect(keys.filter((key) => cache.get(key)).length).toBeLessThanOrEqual(size)
  expect(cache.get('0')).toBe(size > 0 ? '0' : undefined)
  cache.delete('0')
  expect(cache.get('0')).toBeUndefined()
})

test('a cache holds exactly the most recent entries that fit', () => {
  const step = fc.record({ key: fc.constantFrom(...'abcdefgh'), weight: fc.integer({ min: 0, max: 6 }) })
  fc.assert(
    fc.property(fc.array(step, { maxLength: 60, size: 'max' }), (steps) => {
      const cache = new Cache(5)
      let model = []
      for (const entry of steps) {
        model = model.filter(({ key }) => key !== entry.key)
        if (entry.weight === 0) cache.delete(entry.key)
        else cache.set(entry.key, entry, entry.weight)
        if (entry.weight > 0 && entry.weight <= 5) model.push(entry)
        while (model.reduce((sum, { weight }) => sum + weight, 0) > 5) model.shift()
        for (const key of 'abcdefgh') expect(cache.get(key)).toBe(model.find((held) => held.key === key))
      }
    }),
  )
})

test('with more active clients than fit, most of those that fit stay', () => {
  const cache = new Cache(200)
  let hits = 0
  for (let turn = 0; turn < 3000; turn++) {
    const key = String(turn % 300)
    if (cache.get(key) && turn >= 2700) hits++
    cache.offer(key, key, 1, turn)
  }
  expect(hits).toBeGreaterThan(180)
})

test('a full cache admits a newcomer that comes often, and one that returns in place of an idle entry', () => {
  const cache = new Cache(2)
  for (const key of ['a', 'b', 'rare']) cache.offer(key, key, 1, 0)
  expect(cache.get('rare')).toBeUndefined()
  for (let time = 0; time <= 32; time++) cache.offer('often', 'often', 1, time)
  for (const time of [60_000, 60_001]) cache.offer('late', 'late', 1, time)
  expect(['a', 'b', 'often', 'late'].map((key) => cache.get(key))).toEqual([
    undefined,
    undefined,
    'often',
    'late',
  ])
})

test('clients that call once evict nothing, however idle the cached ones are', () => {
  const cache = new Cache(100)
  const keys = Array.from({ length: 20_000 }, (_, index) => `client ${index}`)
  for (const [index, key] of keys.entries()) cache.offer(key, key, 1, index * 60_000)
  expect(keys.filter((key) => cache.get(key))).toEqual(keys.slice(0, 100))
})

test('clients that take turns all get into a cache that is full of idle entries', () => {
  const cache = new Cache(5000)
  for (let index = 0; index < 5000; index++) cache.offer(`gone ${index}`, 'gone', 1, 0)
  const keys = Array.from({ length: 2400 }, (_, index) => `client ${index}`)
  for (let round = 1; round <= 20; round++) for (const key of keys) cache.offer(key, key, 1, round * 60_000)
  expect(keys.filter((key) => cache.get(key)).length).toBeGreaterThan(2350)
})

test('evictions slow down while the collector has not caught up, and go on once it has', async () => {
  const cache = new Cache(100)
  let serial = 0
  const admittedOf = (count) =>
    Array.from({ length: count }, () => {
      const key = `client ${serial++}`
      for (let call = 0; call < 2; call++) cache.offer(key, key, 1, serial * 60_000)
      return cache.get(key)
    }).filter(Boolean).length

  expect(admittedOf(2601)).toBe(2601)
  expect(admittedOf(320)).toBeOneOf([9, 10])
  setFlagsFromString('--expose-gc')
  runInNewContext('gc')()
  await vi.waitFor(() => expect(admittedOf(100)).toBeGreaterThan(90))
})

test('a full cache works where there is no FinalizationRegistry', ({ onTestFinished }) => {
  vi.stubGlobal('FinalizationRegistry', undefined)
  onTestFinished(() => vi.unstubAllGlobals())
  const cache = new Cache(1)
  for (const [turn, key] of ['a', 'b', 'b'].entries()) cache.offer(key, key, 1, turn * 60_000)
  expect([cache.get('a'), cache.get('b')]).toEqual([undefined, 'b'])
})

test('a large token takes the room of several', async () => {
  const ntk = token({ groups: 'x'.repeat(3000) })
  for (const [cacheSize, isCached] of [
    [3, false],
    [4, true],
  ]) {
    const { verify } = harness({ cacheSize })
    const [first, second] = [await verify(epop({ ntk })), await verify(epop({ ntk }))]
    expect(second.auth.payload === first.auth.payload).toBe(isCached)
  }
})

test("a cached token's signature vouches for no other claims", async () => {
  const { check } = harness()
  const [real, greedy] = ['orders:read', 'orders:edit'].map((scope) =>
    token({ scope, padding: 'x'.repeat(400) }),
  )
  const forged = greedy.replace(/[^.]+$/, real.split('.')[2])
  expect(await check(epop({ ntk: real }))).toBe(200)
  expect(await check(epop({ ntk: forged }))).toBe('token_signature')
  expect(await check(epop({ ntk: real }))).toBe(200)
})

test('an attachment is seen through its very owner alone, frozen or not', () => {
  const [one, other] = [attachment(), attachment()]
  for (const owner of [{}, Object.freeze({})]) {
    for (const value of ['first', 'second']) one.set(owner, value)
    expect(one.get(owner)).toBe('second')
    expect([other.get(owner), one.get({ ...owner }), one.get(Object.create(owner))]).toEqual(
      Array(3).fill(undefined),
    )
    expect(Reflect.ownKeys(owner)).toEqual([])
  }
  expect(one.get(undefined)).toBeUndefined()
})
