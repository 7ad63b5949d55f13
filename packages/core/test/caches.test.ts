import { setFlagsFromString } from 'node:v8'
import { runInNewContext } from 'node:vm'
import fc from 'fast-check'
import { afterEach, expect, test, vi } from 'vitest'
import { API, clientKey, dpop, epop, ISSUER, NOW, thiefKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { policiesByVerifier } from '../src/api/registry.ts'
import { backend } from '../src/crypto/node.ts'
import { memoryReplayStore } from '../src/replay/memory.ts'
import { spendToken } from '../src/replay/single-use.ts'
import { attachment } from '../src/util/attachment.ts'
import { Cache } from '../src/util/cache.ts'
import { deepFreeze } from '../src/util/json.ts'
import { estimateBytes } from '../src/util/memory-size.ts'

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
  const writes = [proof.headers, tokens].flatMap((cache) =>
    ['set', 'offer'].map((name) => vi.spyOn(cache, name)),
  )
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

test('a full cache admits one new key in 32, in place of the least recently used', () => {
  const cache = new Cache(2)
  for (const key of ['a', 'b', 'rare']) cache.offer(key, key, 1, 0)
  expect(cache.get('rare')).toBeUndefined()
  for (let time = 0; time < 32; time++) cache.offer('often', 'often', 1, time)
  expect(['a', 'b', 'often'].map((key) => cache.get(key))).toEqual([undefined, 'b', 'often'])
})

test('new clients all get into a cache that is full of expired entries', () => {
  const cache = new Cache(5000)
  for (let index = 0; index < 5000; index++) cache.offer(`gone ${index}`, 'gone', 1, 0, 50_000)
  const keys = Array.from({ length: 5000 }, (_, index) => `client ${index}`)
  for (const key of keys) cache.offer(key, key, 1, 60_000)
  expect(keys.filter((key) => cache.get(key))).toEqual(keys)
})

test('a cache evicts by bytes, counts keys and a value that has grown, and takes nothing too large', () => {
  const cache = new Cache(1000, { maxBytes: 10_000 })
  const list = []
  const held = () => ['a', 'b', 'list'].filter((key) => cache.get(key))
  for (const key of ['a', 'b']) cache.set(key, 'x'.repeat(4000))
  cache.set('list', list)
  cache.set('k'.repeat(10_000), 1)
  expect([held(), cache.get('k'.repeat(10_000))]).toEqual([['a', 'b', 'list'], undefined])
  list.push('x'.repeat(4000))
  cache.set('list', list)
  expect(held()).toEqual(['b', 'list'])
  list.push('x'.repeat(10_000))
  cache.set('list', list)
  cache.delete('b')
  expect([held(), cache.bytes]).toEqual([[], 0])
})

test('a cache fills at most an eighth of the heap', () => {
  vi.spyOn(process.getBuiltinModule('node:v8'), 'getHeapStatistics').mockReturnValue({
    heap_size_limit: (128 + 192) * 2 ** 20,
  })
  const cache = new Cache(1000, { maxBytes: 2 ** 30, bytesOf: () => 1_000_000 })
  for (let index = 0; index < 100; index++) cache.set(String(index), index)
  expect([cache.get('83'), cache.get('84')]).toEqual([undefined, 84])
})

test('an expired token and an idle key leave their caches at a later request', async () => {
  const { check, clock, verifier } = harness()
  const {
    proof,
    token: { tokens },
  } = policiesByVerifier.get(verifier)
  const call = () => check(epop({ iat: clock.seconds }))
  await call()
  const one = [tokens.bytes, proof.headers.bytes]
  await check(epop({ ntk: token({ exp: NOW + 20, cnf: { jkt: thiefKey.jkt } }) }, {}, thiefKey))
  expect(tokens.bytes).toBeGreaterThan(one[0])
  clock.seconds += 21
  await call()
  expect([tokens.bytes, proof.headers.bytes]).toEqual([one[0], 2 * one[1]])
  clock.seconds += 3600
  await call()
  expect([tokens.bytes, proof.headers.bytes]).toEqual(one)
})

test('an introspection response leaves the cache when it can no longer be used', async () => {
  const { check, clock, verifier } = harness({
    introspection: {
      endpoint: `${ISSUER}/introspect`,
      clientId: 'api',
      clientSecret: 'secret',
      mode: 'token',
    },
    fetch: async () =>
      Response.json({ active: true, aud: API, token_type: 'EPOP', cnf: { jkt: clientKey.jkt } }),
  })
  const { tokens } = policiesByVerifier.get(verifier).token
  for (const ntk of ['a', 'b', 'c']) expect(await check(epop({ ntk }))).toBe(200)
  const three = tokens.bytes
  clock.seconds += 61
  expect(await check(epop({ ntk: 'd', iat: clock.seconds }))).toBe(200)
  expect(tokens.bytes).toBe(three / 3)
})

// A new context takes heap itself, so only one is made, before any measurement.
setFlagsFromString('--expose-gc')
const collectGarbage = runInNewContext('gc')

const heapUsed = () => collectGarbage() ?? process.memoryUsage().heapUsed

const times = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join()

test.each([
  ['short strings', (id) => `[${times(1000, (n) => `"${id}-${n}"`)}]`],
  ['two-byte text', (id) => `"\u20ac${id}${'x'.repeat(12_000)}"`],
  ['empty objects', () => `[${times(2000, () => '{}')}]`],
  ['empty arrays', () => `[${times(2000, () => '[]')}]`],
  ['fractions', () => `["",${times(2000, (n) => n + 0.5)}]`],
  ['nested arrays', () => '['.repeat(2000) + ']'.repeat(2000)],
  [
    'nested objects with unique names',
    (id) => `${times(500, (n) => `{"${id}-${n}":`).replaceAll(',', '')}0${'}'.repeat(500)}`,
  ],
  ['objects with unique names', (id) => `[${times(500, (n) => `{"${id}-${n}":0}`)}]`],
  ['objects with numeric names', () => `[${times(500, (n) => `{"${n % 40}":0}`)}]`],
  [
    'objects with 20 unique names',
    (id) => `[${times(25, (n) => `{${times(20, (m) => `"${id}-${n}-${m}":0.5`)}}`)}]`,
  ],
  ['one wide object', (id) => `{${times(1000, (n) => `"${id}-${n}":0`)}}`],
])('the size estimate covers the heap that %s really hold', (_name, json) => {
  function measureExcess(round) {
    const before = heapUsed()
    const values = Array.from({ length: 40 }, (_, at) =>
      deepFreeze(JSON.parse(`{"claim":${json(round * 40 + at)}}`)),
    )
    const estimate = estimateBytes(values)
    const excess = heapUsed() - before - estimate
    expect(values).toHaveLength(40)
    return excess
  }
  // One reading can be off by 300 KB on a busy machine, so the median counts.
  const [, , median] = [0, 1, 2, 3, 4].map(measureExcess).sort((a, b) => a - b)
  // The margin is for what the test runner allocates meanwhile.
  expect(median).toBeLessThan(300_000)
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

test('a connection remembers a bounded number of single-use tokens, and refuses one that it forgot', async () => {
  const policy = { replay: memoryReplayStore(), maxAge: 60, clockSkew: 30, now: Date.now }
  const session = {}
  const expiresAt = Date.now() / 1000 + 3600
  const use = (n) => spendToken({ id: String(n).padEnd(10_000), issuedAt: 0, expiresAt }, session, policy)
  for (let n = 0; n < 110; n++) await use(n)
  await use(109)
  await expect(use(0)).rejects.toMatchObject({ reason: 'token_replayed' })
})
