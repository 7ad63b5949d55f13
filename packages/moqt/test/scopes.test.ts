import { decodeCwt } from '@epop/cwt'
import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import {
  ACTIONS,
  bytes,
  EVERYTHING,
  map,
  mint,
  NOW,
  newKey,
  relayWith,
  target,
  utf8,
  verdict,
} from './setup.ts'

const scope = (namespace, track = {}, actions = ['PUBLISH']) => ({ moqt: [{ actions, namespace, track }] })
const allows = async (...args) => (await verdict(...args)) === 'ok'

describe('c4m-00 section 2.1', () => {
  const actions = ['ANNOUNCE', 'SUBSCRIBE_NAMESPACE', 'PUBLISH', 'FETCH']
  it.each([
    ['example.com', '/bob', true, true],
    ['example.com', '', false, false],
    ['example.com', '/bob/123', false, true],
    ['example.com', '/alice', false, false],
    ['example.com', '/bob/logs', false, true],
    ['alternate/example.com', '/bob', false, false],
    ['12345', '', false, false],
    ['example', '.com/bob', false, false],
  ])('judges (%j, %j) as the draft does', async (namespace, track, byExact, byPrefix) => {
    for (const action of ACTIONS) {
      const under = (match) =>
        allows(scope({ exact: 'example.com' }, match, actions), { action, namespace: [namespace], track })
      const isListed = actions.includes(action)
      expect([await under({ exact: '/bob' }), await under({ prefix: '/bob' })]).toEqual([
        byExact && isListed,
        byPrefix && isListed,
      ])
    }
  })

  const bob = [6, map([0, utf8('example.com')]), map([1, utf8('bob')])]
  const logs = [6, map([0, 'example.com']), map([0, 'logs/12345/bob'])]

  it('tries several scopes, in any order', async () => {
    for (const scopes of [
      [bob, logs],
      [logs, bob],
    ]) {
      const on = (track) => allows({ 327: scopes }, { track })
      expect([await on('bob/123'), await on('logs/12345/bob'), await on('')]).toEqual([true, true, false])
    }
  })

  it('gives each branch of a composite its own expiry', async () => {
    const claims = {
      or: [
        { 327: [bob], exp: NOW },
        { 327: [logs], exp: NOW + 600 },
      ],
    }
    const at = (seconds, track) => verdict(claims, { track }, { now: () => (NOW + seconds) * 1000 })
    expect([await at(-1, 'bob'), await at(0, 'bob'), await at(0, 'alice')]).toEqual([
      'ok',
      'token_expired',
      'not_authorized',
    ])
    expect([await at(599, 'logs/12345/bob'), await at(600, 'logs/12345/bob')]).toEqual([
      'ok',
      'token_expired',
    ])
  })
})

it('blocks every action that no scope lists', async () => {
  for (const [number, listed] of ACTIONS.entries()) {
    expect(await verdict({}, { action: listed })).toBe('not_authorized')
    expect(decodeCwt(await mint(scope({}, {}, [listed]))).claims.get(327)).toEqual([[[number], map(), map()]])
    for (const action of ACTIONS)
      expect(await allows(scope({}, {}, [listed]), { action })).toBe(action === listed)
  }
})

it('matches bytes with no normalisation, and needs every test in a match', async () => {
  const track = bytes(0xff, 0, 0xfe, 1)
  const match = { exact: track, prefix: bytes(0xff), suffix: bytes(1), contains: bytes(0, 0xfe) }
  expect(await allows(scope({}, match), { track })).toBe(true)
  for (const kind of Object.keys(match))
    expect(await allows(scope({}, { ...match, [kind]: bytes(0xfe, 0) }), { track })).toBe(false)
  expect(await allows(scope({}, { exact: bytes(0xff) }), { track: bytes(0xfe) })).toBe(false)
  expect(await allows(scope({}, { exact: 'é' }), { track: bytes(0xc3, 0xa9) })).toBe(true)
  expect(await allows(scope({}, { exact: 'é' }), { track: bytes(0xe9) })).toBe(false)
  expect(await allows(scope({ exact: 'Example.com' }))).toBe(false)
})

it('joins several fields only with a separator that none contains', async () => {
  const on = (namespace, match, separator) => allows(scope(match), { namespace }, { separator })
  expect(await on(['a', 'b'], {})).toBe(true)
  expect(await on(['a', 'b'], { prefix: 'a' })).toBe(false)
  expect(await on(['a', 'b'], { exact: '' })).toBe(false)
  expect(await on(['a', 'b'], { exact: 'a/b' }, '/')).toBe(true)
  expect(await on(['a/b'], { exact: 'a/b' }, '/')).toBe(false)
})

describe('under nor', () => {
  it('a moqt claim forbids, and grants nothing', async () => {
    const secret = scope({ prefix: 'secret' })
    expect(await allows({ moqt: EVERYTHING, nor: [secret] })).toBe(true)
    expect(await allows({ moqt: EVERYTHING, nor: [secret] }, { namespace: ['secret'] })).toBe(false)
    expect(await allows({ nor: [secret] })).toBe(false)
    expect(await allows({ nor: [{ nor: [{ moqt: EVERYTHING }] }] })).toBe(false)
  })

  it('a namespace that cannot be matched does not slip past', async () => {
    const claims = { moqt: EVERYTHING, nor: [scope({ prefix: 'secret' })] }
    expect(await allows(claims, { namespace: ['secret', 'x'] })).toBe(false)
    expect(await allows(claims, { namespace: ['secret/x'] }, { separator: '/' })).toBe(false)
  })
})

it('takes a grant only from a branch that holds', async () => {
  expect(await allows({ or: [{ moqt: EVERYTHING, exp: NOW }, { sub: 'anyone' }] })).toBe(false)
  expect(await allows({ and: [{ sub: 'anyone' }, { or: [{ moqt: EVERYTHING }] }] })).toBe(true)
  expect(await allows({ ...scope({ exact: 'other' }), or: [{ moqt: EVERYTHING }] })).toBe(false)
})

it('reads the shapes of later revisions, each with its action numbers', async () => {
  const fields = [utf8('a'), [1, utf8('user-')]]
  const on = (matchers, namespace, track = 'x.json') =>
    allows({ 327: [[[6], matchers, [2, utf8('.json')]]] }, { namespace, track })
  expect(await on(fields, ['a', 'user-1', 'more'])).toBe(true)
  expect(await on(fields, ['a', 'user-1'], 'x.xml')).toBe(false)
  expect(await on(fields, ['b', 'user-1'])).toBe(false)
  expect(await on([utf8('a'), [1, utf8('')]], ['a'])).toBe(false)
  expect(await on([...fields, null], ['a', 'user-1'])).toBe(true)
  expect(await on([...fields, null], ['a', 'user-1', 'more'])).toBe(false)
  const setup = (claim) => allows({ 327: claim }, { action: 'CLIENT_SETUP', namespace: [], track: '' })
  expect([await setup([[[0]]]), await setup([[[1]]])]).toEqual([true, false])
  expect([await setup(map([0, [[[0]]]])), await setup(map([0, [[[1]]]]))]).toEqual([false, true])
})

const all = [[6], map(), map()]
it.each(
  [
    [],
    'all',
    [[]],
    [[6]],
    [[6, [utf8('example.com')]]],
    map([0, [[6]]]),
    [[[], map(), map()]],
    [[['6'], map(), map()]],
    [[[6], map()]],
    [[...all, map()]],
    [[[6], map(['exact', 'other']), map()]],
    [[[6], map(['0', 'example.com']), map()]],
    [[[6], map(), map([4, utf8('.*')])]],
    [[[6], map(), map([0, 5])]],
    [[[6], []]],
    [[[6], null]],
    [[[6], [null, utf8('a')]]],
    [[[6], [[3, utf8('a')]]]],
    [all, [[4], map([9, utf8('')]), map()]],
    map(),
    map([0, [all]]),
  ].map((claim) => [claim]),
)('refuses an ill-formed moqt claim (%#)', async (claim) => {
  expect(await verdict({ 327: claim })).toBe('token_malformed')
})

it("answers with MOQT's error names", async () => {
  const token = await mint({ moqt: EVERYTHING })
  const answer = async (request, options) => {
    const { code, reason } = await relayWith(options).authorize({ token, ...target, ...request })
    return `${code} ${reason}`
  }
  expect(await answer({ token: await mint({ moqt: EVERYTHING, exp: NOW }) })).toBe(
    'EXPIRED_AUTH_TOKEN token_expired',
  )
  expect(await answer({ token: bytes(1, 2) })).toBe('MALFORMED_AUTH_TOKEN token_malformed')
  expect(await answer({ token: Buffer.from(token).toString('base64url') })).toBe(
    'MALFORMED_AUTH_TOKEN token_malformed',
  )
  expect(await answer({ token: new Uint8Array(8193) })).toBe('MALFORMED_AUTH_TOKEN token_too_large')
  expect(await answer({ token: undefined })).toBe('UNAUTHORIZED token_missing')
  expect(await answer({}, { keys: [newKey()] })).toBe('UNAUTHORIZED token_signature')
  expect(await answer({}, { issuer: 'i' })).toBe('UNAUTHORIZED token_issuer')
  expect(await answer({}, { audience: 'a' })).toBe('UNAUTHORIZED token_audience')
  expect(await answer({ action: 'constructor' })).toBe('UNAUTHORIZED action_unknown')
  for (const namespace of [[], 'a', [5], Array(33).fill('a'), ['a'.repeat(4093)], ['é'.repeat(2047)]]) {
    expect(await answer({ namespace })).toBe('PROTOCOL_VIOLATION name_invalid')
  }
  const replay = { claim: () => Promise.reject(new Error('down')) }
  const once = await mint({ moqt: EVERYTHING, catreplay: 1, exp: NOW + 1 })
  expect(await answer({ token: once }, { replay })).toBe('INTERNAL_ERROR replay_store_unavailable')
})

it('holds CAT restrictions against the connection, and gives checks the request', async () => {
  const claims = { moqt: EVERYTHING, catalpn: ['moq-00'], catu: { scheme: { exact: 'moqt' } }, 316: ['US'] }
  const options = { checks: { 316: (_, { request }) => request.track === '/bob' } }
  const connection = { alpn: 'moq-00', url: 'moqt://relay.example/' }
  expect(await allows(claims, { connection }, options)).toBe(true)
  expect(await allows(claims, { connection, track: '/eve' }, options)).toBe(false)
  expect(await allows(claims, {}, options)).toBe(false)
  for (const http of [{ catm: ['CONNECT'] }, { cath: { origin: {} } }]) {
    expect(await allows({ moqt: EVERYTHING, nor: [http] })).toBe(false)
    expect(
      await allows({ moqt: EVERYTHING, ...http }, { connection: { method: 'CONNECT', header: () => 'x' } }),
    ).toBe(true)
  }
})

it('takes a token with aud only at a relay that has that name', async () => {
  const at = (audience) => verdict({ moqt: EVERYTHING, iss: 'i', aud: 'a' }, {}, { audience })
  expect([await at('a'), await at('b'), await at(undefined)]).toEqual([
    'ok',
    'token_audience',
    'token_audience',
  ])
})

it('takes other labels', async () => {
  const labels = { moqt: -65537, moqtReval: -65538 }
  const token = await mint({ moqt: EVERYTHING, moqtReval: 5 }, { labels })
  expect(await relayWith({ labels }).authorize({ token, ...target })).toMatchObject({
    ok: true,
    revalidateAfter: 5,
  })
  expect(await relayWith().authorize({ token, ...target })).toMatchObject({ ok: false })
})

it('gives a result for any token and proof', async () => {
  const relay = relayWith()
  const proof = fc.option(fc.oneof(fc.uint8Array(), fc.string(), fc.anything()))
  const property = fc.asyncProperty(fc.uint8Array(), proof, async (token, proof) => {
    expect((await relay.authorize({ ...target, token, proof })).ok).toBe(false)
  })
  await fc.assert(property, { seed: 4, numRuns: 400 })
})

it.each([
  [{ moqt: [{ actions: ['PUBLISH'], namespace: {} }] }, 'claims.moqt.track'],
  [scope({ exakt: 'a' }), 'claims.moqt.namespace.exakt'],
  [scope({ exact: undefined }), 'claims.moqt.namespace.exact'],
  [scope(map([0, 'a'])), 'claims.moqt.namespace'],
  [scope({}, /^bob/), 'claims.moqt.track'],
  [{ and: [Promise.resolve({})] }, 'claims.and'],
  [scope({}, {}, ['PUBLSH']), 'claims.moqt.actions'],
  [{ or: [{ moqtReval: 1 }] }, 'claims.or.moqtReval'],
])('does not mint %j', (claims, name) => expect(mint(claims)).rejects.toThrow(`epop: "${name}"`))

it.each([
  [{ audiance: 'a' }, 'options.audiance'],
  [{ keys: undefined }, 'keys'],
  [{ separator: '::' }, 'separator'],
  [{ maxAge: 0 }, 'maxAge'],
  [{ maxAge: 100, maxWindow: 50 }, 'maxWindow'],
  [{ proofNames: 'any' }, 'proofNames'],
  [{ endpoint: 'moqt://relay' }, 'endpoint'],
  [{ checks: { 327: () => true } }, 'checks.327'],
  [{ checks: Promise.resolve({}) }, 'checks'],
  [{ labels: { moqt: 4 } }, 'labels.moqt'],
])('names a wrong option (%#)', (options, name) => {
  expect(() => relayWith(options)).toThrow(`epop: "${name}"`)
})
