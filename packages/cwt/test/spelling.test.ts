import { createHash } from 'node:crypto'
import fc from 'fast-check'
import { expect, it } from 'vitest'
import { holds, mint, publicUrl } from './server.ts'
import { map } from './setup.ts'

it.each([
  [{ path: { prefix: '/privé/' } }, '/priv%C3%A9/a.ts'],
  [{ path: { exact: '/a b/%7e%c3%a9' } }, '/a%20b/~%c3%a9'],
  [{ path: { prefix: 'live/' } }, '/live/a.ts'],
  [{ path: { prefix: '/.' } }, '/.well-known'],
  [{ path: { contains: '🎬' } }, '/a/%F0%9F%8E%AC.ts'],
  [{ parentPath: { exact: '/é' }, stem: { exact: 'ü' }, filename: { suffix: 'ü.ts' } }, '/%C3%A9/%C3%BC.ts'],
  [{ extension: { exact: '.é' } }, '/a.%C3%A9'],
  [{ query: { contains: 'q=é' } }, '/a?q=%c3%a9'],
  [{ scheme: { exact: 'HTTPS' }, host: { suffix: '.Example' } }, '/a'],
])('mints %j as requests spell it', async (catu, url) => {
  expect(await holds({ catu }, { url })).toBe(true)
})

it('mints a path that matches the request that a browser makes for it', async () => {
  const segment = fc.string({ unit: fc.constantFrom(...'aZ9 é漢🎬~@+'), minLength: 1, maxLength: 4 })
  const property = fc.asyncProperty(fc.array(segment, { maxLength: 3 }), async (segments) => {
    const path = `/${[...segments, 'x'].join('/')}`
    const url = new URL(path, publicUrl).pathname
    expect(await holds({ catu: { path: { exact: path } } }, { url })).toBe(true)
  })
  await fc.assert(property, { seed: 8, numRuns: 60 })
})

it.each([
  ['scheme', 'exact', 'https:'],
  ['host', 'exact', 'cdn.example:8443'],
  ['host', 'suffix', '*.example'],
  ['host', 'exact', 'bücher.example'],
  ['port', 'exact', ':8443'],
  ['port', 'exact', '443'],
  ['port', 'exact', '80'],
  ['path', 'prefix', '/a/../b'],
  ['path', 'prefix', '/a\\b'],
  ['path', 'exact', '/a?b=1'],
  ['path', 'exact', '/a#b'],
  ['path', 'prefix', '/a%2Fb'],
  ['path', 'prefix', '/\ud800'],
  ['query', 'prefix', '?a=1'],
  ['parentPath', 'exact', '/a/'],
  ['filename', 'prefix', '/a'],
  ['stem', 'contains', 'a/b'],
  ['extension', 'exact', 'ts'],
  ['extension', 'suffix', '.tar.gz'],
])('does not mint a %s whose %s test is %j', (component, kind, text) =>
  expect(mint({ nor: [{ catu: { [component]: { [kind]: text } } }] })).rejects.toThrow(
    `"claims.nor.catu.${component}.${kind}" can match no request`,
  ),
)

it("mints one scheme's default port beside the other scheme", async () => {
  const under = (scheme, port) => holds({ catu: { scheme: { exact: scheme }, port: { exact: port } } })
  expect([await under('http', '443'), await under('https', '80')]).toEqual([false, false])
})

it.each([
  { 'X Plan': {} },
  { plan: { exact: 'gold ' } },
  { plan: { prefix: ' a' } },
  { plan: { contains: '漢' } },
])('does not mint %j as cath', (cath) => expect(mint({ cath })).rejects.toThrow('"claims.cath.'))

it.each([
  [3, '/privé/', '/priv%C3%A9/a'],
  [3, '/a@b/', '/a%40b/c'],
  [3, '/secret/', '/%73ecret/100%'],
  [4, 'q=a%20b', '/a?q=a+b'],
  [1, 'CDN.', '/a'],
])('lets no other spelling past nor, whoever minted the token (%#)', async (component, prefix, url) => {
  expect(await holds({ 312: map([component, map([1, prefix])]) }, { url })).toBeUndefined()
})

it("lets no default port past nor as its number, which is Akamai's spelling", async () => {
  const onPort = (port) => holds({ 312: map([2, map([0, port])]) })
  expect([await onPort('443'), await onPort('80'), await onPort('')]).toEqual([undefined, false, true])
})

it("lets no escaped path past nor, where a token has the plain path's digest", async () => {
  const claims = { 312: map([3, map([-1, createHash('sha256').update('/privé/a@b').digest()])]) }
  expect(await holds(claims, { url: '/priv%C3%A9/a%40b' })).toBeUndefined()
  expect(await holds(claims, { url: '/priv%C3%A9/a%40c' })).toBe(false)
})

it('does not mint a method that no request has', async () => {
  for (const method of ['delete', 'Put', 'GET, HEAD', 'GET '])
    await expect(mint({ nor: [{ catm: [method] }] })).rejects.toThrow('"claims.nor.catm"')
  expect(await holds({ catm: ['PROPFIND', 'tools/call'] })).toBe(false)
})
