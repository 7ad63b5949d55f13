import { unescapeBuffer } from 'node:querystring'
import { isDeepStrictEqual } from 'node:util'
import { parseHttpUrl, parseRequestTarget } from '@epop/core/internal/wire'
import fc from 'fast-check'
import { expect, test } from 'vitest'
import { RUNS, TIMEOUT } from '../../../test/support/properties.ts'
import {
  API,
  clientKey,
  cnonce,
  dpop,
  encode,
  envelope,
  epop,
  makeKey,
  NOW,
  sha256,
  token,
} from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { isSameQuery } from '../src/model/query.ts'

// A store that forgets, so that no refusal below can be owed to the replay check.
const forgetful = { replay: { claim: () => true }, onEvent: () => {}, schemes: ['EPOP', 'DPoP', 'Bearer'] }
const anyText = fc.oneof(fc.string({ unit: 'binary' }), fc.string())
const anyJson = fc.jsonValue({ maxDepth: 2 })
const someOf = (...names) => fc.dictionary(fc.constantFrom(...names), anyJson, { maxKeys: 2 })

test('no header throws, and none is accepted', TIMEOUT, async () => {
  const { verifier } = harness({ ...forgetful, publicUrl: 'request' })
  const part = fc.oneof(anyText, anyJson.map(encode), fc.constantFrom(...envelope().split('.').slice(0, 2)))
  const jwt = fc.array(part, { maxLength: 4 }).map((parts) => parts.join('.'))
  const authorization = fc
    .tuple(fc.constantFrom('EPOP ', 'DPoP ', 'Bearer ', ''), jwt)
    .map((pair) => pair.join(''))
  const headers = fc.record({
    authorization,
    dpop: jwt,
    host: fc.oneof(fc.constant('api.example.com'), anyText),
  })
  const url = fc.oneof(fc.constant(`${API}/orders`), anyText)
  await fc.assert(
    fc.asyncProperty(headers, url, async (headers, url) => {
      expect([400, 401]).toContain((await verifier.verifyRequest({ method: 'GET', url, headers })).status)
    }),
    RUNS,
  )
})

test('no signed claim or header member throws', TIMEOUT, async () => {
  const { verify } = harness({ ...forgetful, genericDpop: true })
  const tokenKey = makeKey()
  const { verify: verifyToken } = harness({ ...forgetful, jwks: { keys: [{ ...tokenKey.jwk, kid: 'one' }] } })
  const proofs = fc.tuple(
    fc.constantFrom(epop, dpop),
    someOf('jti', 'iat', 'rctx', 'cnf', 'cnonce', 'htu', 'htm', 'ath', 'nonce', 'actx', '__proto__'),
    someOf('typ', 'alg', 'jwk', 'crit', 'kid', 'x5c'),
    someOf('kty', 'crv', 'x', 'alg', 'use', 'key_ops', 'kid'),
  )
  const tokens = fc.tuple(
    someOf('iss', 'aud', 'exp', 'nbf', 'cnf', 'scope', 'scp', 'client_id', 'acr', 'auth_time'),
    someOf('typ', 'alg', 'kid', 'crit', 'b64'),
  )
  const verdicts = fc.oneof(
    proofs.map(
      ([make, claims, header, jwk]) =>
        () =>
          verify(make(claims, { jwk: { ...clientKey.jwk, ...jwk }, ...header })),
    ),
    tokens.map(
      ([claims, header]) =>
        () =>
          verifyToken(epop({ ntk: token(claims, header, tokenKey) }), { maxAuthAge: 60 }),
    ),
  )
  await fc.assert(
    fc.asyncProperty(verdicts, async (run) => {
      expect([undefined, 401]).toContain((await run()).status)
    }),
    RUNS,
  )
})

test('no change to a valid credential is accepted', TIMEOUT, async () => {
  const { check } = harness(forgetful)
  const valid = [clientKey, makeKey('ES256'), makeKey('PS256')].flatMap((key) => [
    [epop(cnonce({ key }), {}, key), 'authorization'],
    [dpop({}, {}, key), 'authorization'],
    [dpop({}, {}, key), 'dpop'],
  ])
  // This fills the caches too, which must not let a changed credential in either.
  for (const [headers] of valid) expect(await check(headers)).toBe(200)

  const character = fc.constantFrom(
    '',
    ...'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789-_.=+/%é',
  )
  // The last characters hold spare bits that a lenient decoder ignores, so they get extra attention.
  const fromEnd = fc.oneof(fc.nat(2), fc.nat(5000))
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...valid),
      fromEnd,
      fc.nat(1),
      character,
      async ([headers, name], back, cut, added) => {
        const text = headers[name]
        const at = text.length - (back % (text.length - text.indexOf(' ')))
        const changed = text.slice(0, at) + added + text.slice(at + cut)
        fc.pre(changed !== text)
        expect(await check({ ...headers, [name]: changed })).not.toBe(200)
      },
    ),
    RUNS,
  )
})

test('URL normalisation never merges two different routes', TIMEOUT, () => {
  const pieces = [
    '/',
    '/',
    'a',
    'A',
    '.',
    '%',
    '2',
    'F',
    '%2F',
    '%2f',
    '%2e',
    '%41',
    '%61',
    '%25',
    '%46',
    '%5C',
    '\\',
    ';',
    '%3B',
    '@',
    '\t',
    '%09',
  ]
  const piece = fc.constantFrom(...pieces)
  // What a router sees: the segments, with reserved characters kept apart from their escapes.
  // As bytes, since an escape need not be UTF-8. A path with a stray percent sign equals only itself.
  const bytesOf = (text) => text.replace(/%(..)/g, (_, hex) => String.fromCharCode(Number.parseInt(hex, 16)))
  const routeOf = (path) =>
    /%(?![\da-f]{2})/i.test(path)
      ? path
      : path.split('/').map((segment) => segment.split(/[;@]/).map(bytesOf))
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 6 }),
      fc.nat(6),
      fc.nat(2),
      fc.array(piece, { maxLength: 2 }),
      (start, at, cut, added) => {
        const [requested, signed] = [start, start.toSpliced(at, cut, ...added)].map(
          (parts) => `/${parts.join('')}`,
        )
        const target = parseRequestTarget(requested)
        if (target && target.path === parseHttpUrl(API + signed).path)
          expect(routeOf(signed)).toEqual(routeOf(requested))
        if (target)
          expect(parseHttpUrl(API + target.path)).toEqual({ origin: API, path: target.path, query: '' })
      },
    ),
    RUNS,
  )
})

test('queries are the same only if they decode alike and the request adds no empty pair', TIMEOUT, () => {
  const piece = fc.constantFrom(
    ...'a b & = + % 2 6 , ; " é %26 %3D %2B %20 %25 %61 %2c %22 %C3%A9 %FE %FF'.split(' '),
  )
  // Node's own decoder, as bytes: an escape need not be UTF-8.
  const bytesOf = (text) => unescapeBuffer(Buffer.from(text).toString('latin1'), true).toString('hex')
  function decoded(query) {
    const values = {}
    for (const pair of query.split('&').filter(Boolean)) {
      const [, name, value] = /^([^=]*)=?(.*)$/.exec(pair)
      values[bytesOf(name)] = [...(values[bytesOf(name)] ?? []), bytesOf(value)]
    }
    return values
  }
  fc.assert(
    fc.property(
      fc.array(piece, { maxLength: 7 }),
      fc.nat(7),
      fc.nat(2),
      fc.array(piece, { maxLength: 2 }),
      (start, at, cut, added) => {
        const queries = [start, start.toSpliced(at, cut, ...added)].map((parts) => parts.join(''))
        const [a, b] = queries
        const isPadded = b.split('&').length > a.split('&').length
        if (isSameQuery(a, b)) expect(isDeepStrictEqual(decoded(a), decoded(b)) && !isPadded).toBe(true)
        // What a gateway makes of a well-encoded query is still the same query.
        const encoded = new URLSearchParams(a)
        const signed = String(encoded)
        encoded.sort()
        expect(isSameQuery(signed, String(encoded).replaceAll('+', '%20').replaceAll('%2C', ','))).toBe(true)
      },
    ),
    RUNS,
  )
})

test('an escape that is not UTF-8 equals itself in either letter case, and no other', () => {
  const paths = ['/%Fa', '/%FA', '/%fb'].map((path) => parseRequestTarget(path).path)
  expect(paths).toEqual(['/%FA', '/%FA', '/%FB'])
})

test('verdicts are the same with and without the caches', TIMEOUT, async () => {
  const keys = [clientKey, makeKey('ES256')]
  const tokens = [
    {},
    { exp: NOW + 40 },
    { nbf: NOW + 70 },
    { scope: 'b' },
    { cnf: { jkt: keys[1].jkt } },
    { cnf: undefined },
  ].map((claims) => token(claims))
  const step = fc.record({
    wait: fc.constantFrom(0, 0, 20),
    key: fc.constantFrom(...keys),
    ntk: fc.constantFrom(...tokens),
    scheme: fc.constantFrom(epop, dpop, ({ ntk }) => ({ authorization: `Bearer ${ntk}` })),
    typ: fc.constantFrom({}, {}, { typ: 'epop+jwt' }, { typ: 'dpop+jwt' }),
    claims: fc.constantFrom({}, {}, { jti: 'same' }, { ath: sha256(tokens[0]) }, cnonce(), {
      cnonce: 'wrong',
    }),
    isForged: fc.constantFrom(false, false, false, true),
    rule: fc.constantFrom(undefined, { scope: 'orders:read' }),
  })
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 20, maxLength: 20 }), async (steps) => {
      const apis = [0, 2, 100].map((cacheSize) => harness({ cacheSize, schemes: forgetful.schemes }))
      for (const { wait, key, ntk, scheme, typ, claims, isForged, rule } of steps) {
        for (const { clock } of apis) clock.seconds += wait
        const signer = isForged ? { ...key, sign: () => key.sign('other') } : key
        const headers = scheme({ ntk, iat: apis[0].clock.seconds, ...claims }, typ, signer)
        const [uncached, ...cached] = await Promise.all(apis.map(({ verify }) => verify(headers, rule)))
        expect(cached).toEqual([uncached, uncached])
      }
    }),
    { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 20) },
  )
})

test('no parameter can be pushed beyond the thousand that Express reads', () => {
  expect(isSameQuery('dry=1&n=5', `n=5${'&'.repeat(1000)}dry=1`)).toBe(false)
  const many = Array.from({ length: 1000 }, (_, index) => `p${index}=1`).join('&')
  expect(isSameQuery(`dry=1&${many}`, `${many}&dry=1`)).toBe(false)
  expect(isSameQuery(`dry=1&${many}`, `dry=1&${many}`)).toBe(true)
})
