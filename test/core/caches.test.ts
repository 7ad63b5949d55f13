import { afterEach, expect, test, vi } from 'vitest'
import { policiesByVerifier } from '../../packages/core/src/api/registry.ts'
import { backend } from '../../packages/core/src/crypto/node.ts'
import { Cache } from '../../packages/core/src/util/cache.ts'
import { clientKey, dpop, epop, NOW, thiefKey, token } from '../support/signer.ts'
import { harness } from '../support/verify.ts'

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
