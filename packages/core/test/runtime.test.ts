import { Cache, MEGABYTE } from '@epop/core/internal/util'
import { afterEach, expect, test, vi } from 'vitest'
import { epop } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

afterEach(() => {
  vi.restoreAllMocks()
  vi.unstubAllGlobals()
})

test('the default store works where process.getBuiltinModule throws, and warns on an edge runtime', async () => {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {})
  vi.spyOn(process, 'getBuiltinModule').mockImplementation(() => {
    throw new Error('A Node.js API is used which is not supported')
  })
  expect([await harness().check(epop()), warn.mock.calls]).toEqual([200, []])
  vi.stubGlobal('EdgeRuntime', 'edge-runtime')
  expect(await harness().check(epop())).toBe(200)
  expect(warn.mock.calls).toEqual([[expect.stringContaining('replays can pass on an edge runtime')]])
})

test('a cache can grow beyond a megabyte where process.getBuiltinModule throws', () => {
  vi.spyOn(process, 'getBuiltinModule').mockImplementation(() => {
    throw new Error('A Node.js API is used which is not supported')
  })
  const cache = new Cache(10, { bytesOf: () => MEGABYTE })
  for (const key of ['a', 'b']) cache.set(key, key)
  expect([cache.get('a'), cache.get('b')]).toEqual(['a', 'b'])
})
