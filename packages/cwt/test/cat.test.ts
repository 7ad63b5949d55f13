import { createHash } from 'node:crypto'
import { memoryReplayStore } from '@epop/core'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { Tag } from '../src/cbor/codec.ts'
import { CLAIMS, catFormat, createCwt, decodeCwt } from '../src/index.ts'
import { holds, mint, publicUrl, server, verdict } from './server.ts'
import { hex, key, map, NOW, now, secretKey, utf8 } from './setup.ts'

describe('catu', () => {
  it.each(
    Object.entries({
      scheme: 'https',
      host: 'cdn.example',
      port: '',
      path: '/a/b/seg.1.ts',
      query: 'x=1',
      parentPath: '/a/b',
      filename: 'seg.1.ts',
      stem: 'seg.1',
      extension: '.ts',
    }),
  )('matches the %s', async (component, exact) => {
    expect(await holds({ catu: { [component]: { exact } } })).toBe(true)
    expect(await holds({ catu: { [component]: { exact: `${exact}x` } } })).toBe(false)
  })

  it('needs every component, and every test in a match', async () => {
    const path = { prefix: '/a/', suffix: '.ts', contains: '/b/' }
    expect(await holds({ catu: { path } })).toBe(true)
    for (const kind of Object.keys(path))
      expect(await holds({ catu: { path: { ...path, [kind]: 'x' } } })).toBe(false)
    expect(await holds({ catu: { path, host: { exact: 'other' } } })).toBe(false)
  })

  it('sees the normalised URL, and none with dot segments', async () => {
    const claims = { catu: { path: { prefix: '/a/' } } }
    expect(await holds(claims, { url: '/%61/x' })).toBe(true)
    for (const url of ['/a/../secret', '/a/%2e%2e/secret', '/a/..\\secret'])
      expect(await holds(claims, { url })).toBeUndefined()
  })

  it.each(['/a/..%2fsecret', '/a/paid%2Fx', '/a/..%5Csecret', '/a/..;/secret', '/a/%2e%2e;%/secret'])(
    'judges no part of the path %s, which a server may split otherwise',
    async (url) => {
      for (const catu of [
        { path: { prefix: '/a/' } },
        { path: { exact: '/a/paid/x' } },
        { parentPath: { exact: '/a' } },
      ])
        expect(await holds({ catu }, { url })).toBeUndefined()
      expect(await holds({ catu: { host: { exact: 'cdn.example' } } }, { url })).toBe(true)
    },
  )

  it('takes an escaped slash in a path that the token spells out, or in the query', async () => {
    expect(await holds({ catu: { path: { exact: '/a%2Fb' } } }, { url: '/a%2fb' })).toBe(true)
    expect(await holds({ catu: { path: { prefix: '/a/' } } }, { url: '/a/b?next=%2F' })).toBe(true)
  })

  it('splits an IPv6 host from its port', async () => {
    const claims = { catu: { host: { exact: '[::1]' }, port: { exact: '8443' } } }
    expect(await verdict(claims, {}, {}, { publicUrl: 'https://[::1]:8443' })).toBe('ok')
    expect(
      await verdict({ catu: { host: { exact: '[::1]' } } }, {}, {}, { publicUrl: 'https://[::1]' }),
    ).toBe('ok')
  })

  it('matches a SHA-256 digest', async () => {
    const digest = (text) => ({ 312: map([8, map([-1, createHash('sha256').update(text).digest()])]) })
    expect([await holds(digest('.ts')), await holds(digest('.js'))]).toEqual([true, false])
  })
})

const client = (members) => ({ client: members })

it.each([
  [{ catm: ['GET', 'HEAD'] }, {}, true],
  [{ 313: ['get'] }, {}, false],
  [{ cath: { 'User-Agent': { contains: 'Player' } } }, { headers: { 'user-agent': 'A Player' } }, true],
  [{ cath: { 'User-Agent': { contains: 'Player' } } }, { headers: { 'user-agent': 'curl' } }, false],
  [{ cath: { 'User-Agent': {} } }, {}, false],
  [{ catalpn: ['h3'] }, client({ alpn: 'h3' }), true],
  [{ catalpn: ['h3'] }, client({ alpn: 'h2' }), false],
  [{ catalpn: ['h3'] }, {}, undefined],
  [{ catnip: ['192.0.2.0/23'] }, client({ ip: '192.0.3.255' }), true],
  [{ catnip: ['192.0.2.0/23'] }, client({ ip: '::ffff:192.0.2.1' }), true],
  [{ catnip: ['192.0.2.0/23'] }, client({ ip: '192.0.4.0' }), false],
  [{ catnip: ['192.0.2.1'] }, client({ ip: '192.0.2.2' }), false],
  [{ catnip: ['0.0.0.0/0'] }, client({ ip: '2001:db8::1' }), false],
  [{ catnip: ['2001:db8::/32'] }, client({ ip: '2001:DB8:0:1::1' }), true],
  [{ catnip: ['2001:db8::1'] }, client({ ip: '2001:db8::2' }), false],
  [{ catnip: ['192.0.2.0/23'] }, client({ ip: '192.0.2.01' }), undefined],
  [{ catnip: ['192.0.2.0/23'] }, {}, undefined],
  [{ catnip: [64496] }, client({ asn: 64496 }), true],
  [{ catnip: [64496] }, client({ asn: 64497 }), false],
  [{ catnip: [64496, '10.0.0.0/8'] }, client({ ip: '192.0.2.1' }), undefined],
  [{ exp: NOW }, {}, false],
  [{ nbf: NOW + 1 }, {}, false],
  [{ nbf: NOW, exp: NOW + 1, catv: 1 }, {}, true],
  [{ aud: 'someone' }, {}, undefined],
  [{ 310: 2 }, {}, undefined],
  [{ 308: 3 }, {}, undefined],
  [{ 312: map([3, map([4, ['.*']])]) }, {}, undefined],
  [{ 312: map([3, map([-2, hex('00')])]) }, {}, undefined],
  [{ 312: map([3, map(['prefix', '/'])]) }, {}, undefined],
  [{ 312: map([9, map()]) }, {}, undefined],
  ...[282, 309, 316, 317, 318, 319, 327, 328].map((label) => [{ [label]: ['US'] }, {}, undefined]),
  [{ 320: 'data', 322: map(), 323: map(), 9999: 1, '-70000': 1 }, {}, true],
  ...[
    { 308: 'once' },
    { 311: [] },
    { 311: [new Tag(new Uint8Array(16), 279)] },
    { 311: [hex('0a000000')] },
    { 311: [new Tag(hex('0a'), 52)] },
    { 311: [new Tag([8, hex('0a01')], 52)] },
    { 311: [new Tag([33, hex('0a')], 52)] },
    { 312: [] },
    { 312: map([3, '/']) },
    { 312: map([3, map([1, 5])]) },
    { 312: map([3, map([-1, 'digest'])]) },
    { 313: 'GET' },
    { 314: [] },
    { 315: [] },
    { 315: map(['bad name', map()]) },
    { 8: hex('00') },
    { 8: map([323, hex('00')]) },
    { 321: 60 },
    { 321: map([0, -1]) },
    { 321: map([1, false]) },
    { 324: [] },
    { 325: [1] },
    { or: [{}, { 4: 'never' }] },
  ].map((claims) => [claims, {}, 'malformed']),
])('evaluates claims (%#): %j', async (claims, request, expected) => {
  expect(await holds(claims, request)).toBe(expected)
})

describe('composite claims', () => {
  const [yes, no, unknown] = [{ catm: ['GET'] }, { catm: ['PUT'] }, { 316: ['US'] }]
  it.each([
    [{ or: [no, yes] }, true],
    [{ or: [unknown, yes] }, true],
    [{ or: [no, no] }, false],
    [{ or: [no, unknown] }, undefined],
    [{ and: [yes, yes] }, true],
    [{ and: [yes, no] }, false],
    [{ and: [yes, unknown] }, undefined],
    [{ nor: [no, no] }, true],
    [{ nor: [no, yes] }, false],
    [{ nor: [no, unknown] }, undefined],
    [{ ...no, or: [yes] }, false],
    [{ or: [{ and: [{ nor: [{ or: [{ and: [no] }] }] }] }] }, true],
    [{ or: [{ and: [{ nor: [{ or: [{ and: [yes] }] }] }] }] }, false],
    [{ or: [{ cnf: { jkt: 'A'.repeat(43) } }] }, undefined],
    [{ or: [{ catreplay: 1 }] }, undefined],
    [{ or: [{ catdpop: { window: 1 } }] }, undefined],
  ])('keep "cannot evaluate" apart from false (%#)', async (claims, expected) => {
    expect(await holds(claims)).toBe(expected)
  })

  it('hold a branch to the issuer and the audience', async () => {
    const inBranch = (branch) =>
      verdict({ iss: 'i', aud: 'a', or: [branch] }, {}, { issuer: 'i' }, { audience: 'a' })
    expect(await inBranch({ iss: 'i', aud: ['a'] })).toBe('ok')
    expect(await inBranch({ iss: 'x' })).toBe('token_issuer')
    expect(await inBranch({ aud: 'x' })).toBe('token_audience')
  })

  it('take other labels', async () => {
    const labels = { or: 41, nor: 42, and: 43 }
    const token = await mint({ or: [no] }, { labels })
    expect(decodeCwt(token).claims.has(41)).toBe(true)
    expect(await server({ labels })(token)).toBe('token_restricted')
  })
})

it('demands iss and aud once they are configured', async () => {
  expect(await verdict({}, {}, { issuer: 'i' })).toBe('token_issuer')
  expect(await verdict({}, {}, {}, { audience: 'a' })).toBe('token_audience')
})

it("lets the user's check decide what cannot be evaluated, and overrule no refusal", async () => {
  const checks = {
    316: async (countries, { request }) => countries.includes(request.place.country),
    313: () => true,
  }
  const from = (country) => holds({ 316: ['US'] }, { place: country && { country } }, { checks })
  expect([await from('US'), await from('FR'), await from(undefined)]).toEqual([true, false, undefined])
  expect(await holds({ catm: ['PUT'] }, {}, { checks })).toBe(false)
  expect(await holds({ 900: 1 }, {}, { checks: { 900: () => 'yes' } })).toBeUndefined()
  const connection = (request) => request.missing.ip
  expect(await holds({ catnip: ['0.0.0.0/0'] }, {}, { connection })).toBeUndefined()
})

it('refuses a critical catdpop setting, and a bound token as Bearer', async () => {
  expect(await verdict({ 321: map([-1, [7]], [7, 0]) })).toBe('token_restricted')
  expect(await verdict({ 8: map([3, utf8('kid')]) })).toBe('bound_token_as_bearer')
})

describe('a single-use token', () => {
  const once = { catreplay: 1, exp: NOW + 60, catm: ['GET'], scope: 'read' }

  it('is spent only after all else has passed', async () => {
    const [send, token] = [server(), await mint(once)]
    expect(await send(token, { method: 'PUT' })).toBe('token_restricted')
    expect(await send(token, { rule: { scope: 'write' } })).toBe('insufficient_scope')
    const verdicts = await Promise.all([1, 2, 3].map(() => send(token, { rule: { scope: 'read' } })))
    expect(verdicts.sort()).toEqual(['ok', 'token_replayed', 'token_replayed'])
  })

  it('stays spent when respelt, and on another instance', async () => {
    const replay = memoryReplayStore({ now })
    const token = await mint(once)
    expect(await server({}, { replay })(token)).toBe('ok')
    expect(await server({}, { replay })(token.subarray(2))).toBe('token_replayed')
    expect(await server({}, { replay })(await mint(once))).toBe('ok')
  })

  it('is refused if it expires while the store answers', async () => {
    let time = now()
    const claim = async () => {
      time += 60_000
      return true
    }
    expect(await server({}, { replay: { claim }, now: () => time })(await mint(once))).toBe('token_expired')
  })

  it('gets no expiryTolerance, which would outlast the entry that another instance wrote', async () => {
    const later = server({}, { expiryTolerance: 300, now: () => now() + 60_000 })
    expect(await later(await mint(once))).toBe('token_expired')
  })

  it('needs cti and exp', async () => {
    for (const other of [
      [4, NOW + 1],
      [7, hex('01')],
    ]) {
      expect(await server()(await createCwt(map([308, 1], other), { key }))).toBe('token_malformed')
    }
  })

  it.each([0, 2])('is not one with catreplay %i', async (catreplay) => {
    const [send, token] = [server(), await mint({ ...once, catreplay })]
    expect([await send(token), await send(token)]).toEqual(['ok', 'ok'])
  })
})

it('follows a key function, and is unavailable while that fails', async () => {
  let keys = [key]
  const [send, token] = [server({ keys: () => keys }), await mint({})]
  expect(await send(token)).toBe('ok')
  keys = [secretKey()]
  expect(await send(token)).toBe('token_signature')
  keys = undefined
  expect(await send(token)).toBe('keys_unavailable')
})

it('gives a verdict on authentic claims of any shape', async () => {
  const label = fc.constantFrom(...Object.values(CLAIMS), 324, 325, 326, 0, -1)
  const { set } = fc.letrec((tie) => ({
    set: fc.array(fc.tuple(label, tie('value')), { maxLength: 2 }).map((all) => new Map(all)),
    value: fc.oneof(
      { maxDepth: 3 },
      fc.oneof(fc.integer({ min: -2, max: 40 }), fc.string(), fc.uint8Array(), fc.constant(null)),
      fc.array(tie('value'), { maxLength: 2 }),
      tie('value').map((value) => new Tag(value, 52)),
      tie('set'),
    ),
  }))
  const send = server()
  const property = fc.asyncProperty(set, async (claims) => {
    expect(await send(await createCwt(claims, { key }), client({ ip: '::1', alpn: 'h3' }))).toMatch(
      /^ok$|token/,
    )
  })
  await fc.assert(property, { seed: 3, numRuns: 700 })
})

it.each([
  [{ expires: 1 }, 'claims.expires'],
  [{ exp: undefined }, 'claims.exp'],
  [{ exp: 1, 4: 2 }, 'claims'],
  [{ cnf: {} }, 'claims.cnf'],
  [{ cnf: { jkt: 'short' } }, 'claims.cnf.jkt'],
  [{ catu: { pth: {} } }, 'claims.catu.pth'],
  [{ catu: { path: { prefix: undefined } } }, 'claims.catu.path.prefix'],
  [{ catu: map([3, map()]) }, 'claims.catu'],
  [{ catu: new URL(publicUrl) }, 'claims.catu'],
  [{ catu: { path: /^live/ } }, 'claims.catu.path'],
  [{ cath: new Headers({ origin: publicUrl }) }, 'claims.cath'],
  [{ catnip: ['10.0.0.1/8'] }, 'claims.catnip'],
  [{ catnip: ['example.com'] }, 'claims.catnip'],
  [{ or: [] }, 'claims.or'],
  [{ catreplay: 1 }, 'claims.exp'],
])('does not mint %j', (claims, name) => expect(mint(claims)).rejects.toThrow(`epop: "${name}"`))

it.each([
  [{ keys: [] }, 'keys'],
  [{ isuer: 'x' }, 'options.isuer'],
  [{ labels: { or: 4 } }, 'labels.or'],
  [{ labels: { or: 325 } }, 'labels.nor'],
  [{ labels: { and: '1' } }, 'labels.and'],
  [{ checks: { geo: () => true } }, 'checks.geo'],
  [{ checks: { 324: () => true } }, 'checks.324'],
  [{ checks: { 316: true } }, 'checks.316'],
  [{ checks: Promise.resolve({}) }, 'checks'],
  [{ grantedBy: 900 }, 'grantedBy'],
])('names a wrong option (%#)', (options, name) => {
  expect(() => catFormat({ keys: [key], ...options })).toThrow(`epop: "${name}"`)
})
