// The CAT format as a transport calls it: the token that it gives, what each refusal reports, and edge cases.
import { Refusal } from '@epop/core/internal/formats'
import { describe, expect, it } from 'vitest'
import { clientKey, thiefKey } from '../../../test/support/signer.ts'
import { Tag } from '../src/cbor/codec.ts'
import { coseThumbprint } from '../src/cose/cose-key.ts'
import { catFormat, createCwt, decodeCwt } from '../src/index.ts'
import { mint } from './server.ts'
import { hex, key, map, NOW, secretKey } from './setup.ts'

const useOf = (connection?, seconds = NOW) => ({ now: seconds * 1000, audience: [], request: connection })
const formatOf = (options?) => catFormat({ keys: [key], connection: (request) => request, ...options })
const read = async (claims, connection?, options?) =>
  formatOf(options).verify(await mint(claims), useOf(connection))

const reportOf = (pending) =>
  pending.then(
    () => 'ok',
    (error) => {
      if (!(error instanceof Refusal)) throw error
      return [error.reason, error.expected, error.received].filter(Boolean).join(' | ')
    },
  )
const report = (claims, connection?, options?) => reportOf(read(claims, connection, options))

/** Whether a single claim holds, or `undefined` if it cannot be evaluated. */
async function holds(claims, connection?, options?) {
  const outcome = await report(claims, connection, options)
  if (outcome.endsWith('cannot evaluate it')) return undefined
  return outcome.endsWith('it does not') ? false : outcome === 'ok' || outcome
}

describe('the token', () => {
  it('has the registered claims and the scopes', async () => {
    const registered = { iss: 'a', sub: 'b', exp: NOW + 1, nbf: NOW, iat: NOW }
    expect(await read({ ...registered, scope: 'c  d' })).toMatchObject({
      payload: registered,
      scopes: ['c', 'd'],
      isBound: false,
    })
    expect((await read({})).scopes).toEqual([])
  })

  it('is bound to the key that each of its thumbprints names', async () => {
    const [jkt, ckt] = [clientKey.jkt, await coseThumbprint(clientKey.jwk)]
    expect(await read({ cnf: { jkt } })).toMatchObject({ isBound: true, jkt, isBoundTo: undefined })
    const owners = async (cnf) => {
      const { isBoundTo } = await read({ cnf })
      return [await isBoundTo(clientKey), await isBoundTo(thiefKey)]
    }
    expect(await owners({ ckt })).toEqual([true, false])
    expect(await owners({ ckt, jkt })).toEqual([true, false])
    expect(await owners({ ckt, jkt: thiefKey.jkt })).toEqual([false, false])
  })

  it.each([
    [{}, false],
    [{ catdpop: { jti: true } }, false],
    [{ catdpop: { jti: false } }, true],
  ])('with %j leaves its proofs untracked: %s', async (claims, untracked) => {
    expect((await read(claims)).untrackedProofs).toBe(untracked)
  })

  it.each([
    [
      [
        [1, 'a'],
        [6, NOW - 1],
        [5, NOW - 2],
      ],
      'AQ a',
      NOW - 1,
    ],
    [[[5, NOW - 2]], 'AQ ', NOW - 2],
    [[], 'AQ ', 0],
  ])('for a single use has an id and an age (%#)', async (entries, id, issuedAt) => {
    const token = await createCwt(map([308, 1], [7, hex('01')], [4, NOW + 1], ...entries), { key })
    expect((await formatOf().verify(token, useOf())).singleUse).toEqual({ id, issuedAt, expiresAt: NOW + 1 })
  })

  it('is left to other formats only if it is text that is no COSE message', async () => {
    expect(await formatOf().verify('opaque', useOf())).toBeUndefined()
    expect(await reportOf(formatOf().verify(hex('00'), useOf()))).toMatch(/^token_malformed/)
  })

  it.each([0, 1])(
    'stops being valid with its claims, or when key %d of its two is removed',
    async (removed) => {
      const encryptionKey = secretKey('A256GCM')
      let keys = [key, encryptionKey]
      const format = formatOf({ keys: () => keys })
      const token = await format.verify(await mint({ exp: NOW + 1 }, { encryptionKey }), useOf())
      expect(await reportOf(token.revalidate(useOf()))).toBe('ok')
      expect(await reportOf(token.revalidate(useOf({}, NOW + 1)))).toMatch(/^token_expired/)
      keys = keys.filter((_, index) => index !== removed)
      expect(await reportOf(token.revalidate(useOf()))).toMatch(/^token_/)
    },
  )
})

it.each([
  [{ 8: 1 }, 'a map as cnf'],
  [{ 8: map([323, hex('00')]) }, 'thumbprints of 32 bytes in cnf'],
  [{ 321: 1 }, 'a map as catdpop'],
  [{ 321: map([-1, 1]) }, 'a list as catdpop crit'],
  [{ 321: map([0, -1]) }, 'whole seconds as catdpop window'],
  [{ 321: map([1, -1]) }, 'a whole number as catdpop jti'],
  [{ 308: -1 }, 'a whole number as catreplay'],
  [{ 308: 1, exp: NOW + 1, 7: hex('') }, 'cti and exp in a single-use token'],
  [{ 324: [1] }, 'a list of claim sets in or, nor and and'],
  [{ 312: 1 }, 'a map as catu'],
  [{ 312: map([3, 1]) }, 'a map as match'],
  [{ 312: map([3, map([0, 1])]) }, 'text to match'],
  [{ 312: map([3, map([-1, 1])]) }, 'bytes as digest'],
  [{ 313: [1] }, 'a list of methods as catm'],
  [{ 314: [1] }, 'a list of byte strings as catalpn'],
  [{ 315: 1 }, 'a map as cath'],
  [{ 315: map(['a b', map()]) }, 'header names as the keys of cath'],
  [{ 311: [] }, 'a list as catnip'],
  [{ 311: ['a'] }, 'addresses, prefixes and AS numbers in catnip'],
  ...[[8, hex('0a'), 1], [8, hex('0a00000000')], [33, hex('0a')], hex('0a00'), 1].map((value) => [
    { 311: [new Tag(value, 52)] },
    'well-formed addresses and prefixes in catnip',
  ]),
])('the malformed claim %# is refused by name', async (claims, expected) => {
  expect(await report(claims, { url: 'https://a/', header() {} })).toBe(`token_malformed | ${expected}`)
})

describe('the claim that a refusal names', () => {
  const [expired, put] = [{ exp: NOW }, { catm: ['PUT'] }]
  const EXPIRED = 'token_expired | claim 4 to hold | it does not'
  const METHOD = 'token_restricted | claim 313 to hold | it does not'

  it.each([
    [{ or: [put, expired] }, EXPIRED],
    [{ or: [put, { catalpn: ['h2'] }] }, METHOD],
    [{ and: [expired, put] }, METHOD],
    [{ and: [expired, {}] }, EXPIRED],
    [{ 321: map([-1, [5]]) }, 'token_restricted | no critical setting in catdpop'],
  ])('in %j', async (claims, expected) => {
    expect(await report(claims, { method: 'GET', alpn: 'h3' })).toBe(expected)
  })
})

describe('grantedBy', () => {
  const options = { checks: { 900: (value) => value === 'yes' }, grantedBy: 900 }
  const [yes, no, other] = [{ 900: 'yes' }, { 900: 'no' }, { sub: 'a' }]
  const NO_GRANT = 'not_authorized | a grant in claim 900'

  it.each([
    [yes, 'ok'],
    [no, 'not_authorized | claim 900 to hold | it does not'],
    [other, NO_GRANT],
    [{ and: [other, yes] }, 'ok'],
    [{ or: [other, yes] }, 'ok'],
    [{ or: [other, no] }, NO_GRANT],
    [{ nor: [no] }, NO_GRANT],
  ])('%j', async (claims, expected) => {
    expect(await report(claims, {}, options)).toBe(expected)
  })

  it("a check's Refusal refuses the whole token, whatever other branches allow", async () => {
    const refuse = () => {
      throw new Refusal('token_malformed')
    }
    expect(await report({ or: [other, yes] }, {}, { checks: { 900: refuse } })).toBe('token_malformed')
  })
})

it.each([
  ['10.0.0.1', '10.0.0.1', true],
  ['10.0.0.1', '10.0.0.2', false],
  ['10.0.0.1/32', '10.0.0.1', true],
  ['10.0.0.0/8', '10.0.0', undefined],
  ['10.0.0.0/8', '10.0.0.0.0', undefined],
  ['2001:db8::/32', '2001:db8:1:2:3:4:5:6', true],
  ['2001:db8::/32', '2001:db9::', false],
  ['::1', '0:0:0:0:0:0:0:1', true],
  ['1::', '1:0:0:0:0:0:0:0', true],
  ['1::', '::', false],
  ['::/0', '1:2', undefined],
  ['::/0', '::1]/[::1', undefined],
])('the network %s has the address %s: %s', async (network, ip, expected) => {
  expect(await holds({ catnip: [network] }, { ip })).toBe(expected)
})

it('writes an IPv6 address as its sixteen bytes', async () => {
  const { claims } = await read({ catnip: ['1:2::3'] }, { ip: '1:2::3' })
  expect([...claims.get(311)[0].value]).toEqual([...hex('0001 0002 0000 0000 0000 0000 0000 0003')])
})

it.each([
  [{ path: { prefix: '/b' } }, 'https://a/a/b', false],
  [{ path: { suffix: 'a' } }, 'https://a/a/b', false],
  [{ scheme: { exact: 'moqt' }, host: { exact: 'a' }, port: { exact: '' } }, 'moqt://a:443/b', true],
  [{ scheme: { exact: 'https' } }, 'https://a/moqt:', true],
  [{ query: { contains: '%2F' } }, 'https://a/?b=%2Fc', true],
  [{ path: { exact: '/a%20b' } }, 'https://a/a+b', false],
  [{ path: { exact: '/a' } }, 'https://a/a/../a', undefined],
  [{ path: { exact: '/a' } }, '/a', undefined],
  [{ path: { exact: '/a' } }, undefined, undefined],
  [{ stem: { exact: 'name' }, extension: { exact: '' } }, 'https://a/name', true],
])('catu %j at %s: %s', async (catu, url, expected) => {
  expect(await holds({ catu }, { url })).toBe(expected)
})

it.each([
  [{ 312: map([2, map([0, '80'])]) }, { url: 'http://a/' }, undefined],
  [{ 312: map([2, map([0, '443'])]) }, { url: 'http://a/' }, false],
  [{ 312: map([0, map([0, 'HTTPS'])]) }, { url: 'https://a/' }, undefined],
  [{ 312: map([3, map([0, '/🎬'])]) }, { url: 'https://a/%F0%9F%8E%AC' }, undefined],
  [{ 312: map(['1', map([0, 'a'])]) }, { url: 'https://a/' }, undefined],
  [{ 315: map(['a', map([-1, new Uint8Array(32)])]) }, { header: () => 'b' }, false],
  [{ cath: { a: {} } }, {}, undefined],
  [{ catalpn: ['h2', 'h3'] }, { alpn: 'h3' }, true],
  [{ 41: [1, map()] }, {}, undefined],
  [{ 44: map([1, 1], [2, hex('00')]) }, {}, undefined],
  [{ 65000: [1, []] }, {}, undefined],
  [{ 45: [true] }, {}, true],
  [{ 401: null }, {}, true],
])('the edge case %#', async (claims, connection, expected) => {
  expect(await holds(claims, connection)).toBe(expected)
})

describe('minting', () => {
  const catu = (component, kind, text) => ({ catu: { [component]: { [kind]: text } } })
  const cath = (kind, text) => ({ cath: { a: { [kind]: text } } })

  it.each([
    [catu('path', 'exact', '/\ud800'), 'it is not Unicode text'],
    [catu('path', 'suffix', '/..'), 'it has a fragment, a backslash, or a dot segment'],
    [catu('path', 'exact', '/a?b'), 'the query is a component of its own'],
    [catu('path', 'prefix', '/a%2F'), 'only an exact path can hold'],
    [catu('filename', 'exact', 'a/b'), 'a file name has no slash'],
    [catu('scheme', 'exact', 'https:'), 'write it as "https"'],
    [catu('host', 'exact', '*'), 'write it in ASCII'],
    [catu('port', 'exact', ':1'), 'write the number alone'],
    [catu('port', 'exact', '443'), 'write a default port as ""'],
    [catu('query', 'exact', '?a'), 'leave out the "?"'],
    [catu('parentPath', 'suffix', 'a/'), 'leave out the last slash'],
    [catu('extension', 'exact', 'ts'), 'it runs from the last dot'],
    [{ catm: ['GET, PUT'] }, 'list each method by itself'],
    [{ catm: ['gET'] }, 'write it as "GET"'],
    [cath('exact', ' a'), 'a header has no space at either end'],
    [cath('exact', '\n'), 'a header cannot hold such characters'],
    [{ catnip: ['/10.0.0.0'] }, 'must hold IP addresses, prefixes and AS numbers'],
    [{ catnip: ['10.0.0.0/8a'] }, 'must hold IP addresses, prefixes and AS numbers'],
    [{ catnip: ['10.0.0.0/33'] }, 'has a prefix that is not one'],
  ])('says what is wrong with %j', async (claims, hint) => {
    await expect(mint(claims)).rejects.toThrow(hint)
  })

  it.each([
    [catu('path', 'exact', 'a'), '/a'],
    [catu('parentPath', 'exact', 'a'), '/a'],
    [catu('host', 'prefix', '[1:'), '[1:'],
    [catu('host', 'suffix', ':1]'), ':1]'],
    [catu('extension', 'suffix', 'ts'), 'ts'],
    [{ catu: { scheme: { prefix: 'http' } } }, 'http'],
    [cath('exact', 'a b'), 'a b'],
    [cath('contains', ' a '), ' a '],
  ])('writes %j as "%s"', async (claims, text) => {
    const written = decodeCwt(await mint(claims)).claims
    const [match] = (written.get(312) ?? written.get(315)).values()
    expect([...match.values()]).toEqual([text])
  })

  it("keeps the case of another protocol's method", async () => {
    expect(await holds({ catm: ['tools/get', 'getter'] }, { method: 'getter' })).toBe(true)
  })
})

it.each([
  [{ grantedBy: 1 }, '"grantedBy" must be a label in "checks"'],
  [{ connection: 1 }, '"connection" must be a function'],
  [{ issuer: 1 }, '"issuer" must be'],
  [{ checks: new Map() }, '"checks" must be a plain object'],
  [{ checks: { a1: () => true } }, '"checks.a1" must be the number of a claim'],
  [{ checks: { '1a': () => true } }, '"checks.1a" must be the number of a claim'],
  [{ checks: { 1: true } }, '"checks.1" must be a function'],
  [{ keys: [] }, '"keys" must not be empty'],
])('the option %j is named when it is wrong', (options, message) => {
  expect(() => formatOf(options)).toThrow(message)
})
