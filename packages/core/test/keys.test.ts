import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { listen, sendJson } from '../../../test/support/http.ts'
import { epop, jwksOf, makeKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { endpointOf } from '../src/issuer/discovery.ts'

const [one, two] = [makeKey('ES256'), makeKey('ES256')]
const OPENID = '/.well-known/openid-configuration'

let site
let routes
let requests
const fetches = () => requests.filter((path) => path === '/jwks').length
const fail = (_req, res) => res.writeHead(500).end()

beforeEach(async () => {
  requests = []
  site = await listen((req, res) => {
    requests.push(req.url)
    const route = routes[req.url]
    if (typeof route === 'function') route(req, res)
    else sendJson(res, route ?? {}, route ? 200 : 404)
  })
  routes = { [OPENID]: { issuer: site.url, jwks_uri: `${site.url}/jwks` }, '/jwks': jwksOf({ one }) }
})
afterEach(() => site.close())

/** `present` uses one token per key and kid, so that the token cache is under test too. */
function api(options = {}) {
  const { issuer = site.url } = options
  const setup = harness({ issuer, jwks: undefined, ...options })
  const tokens = new Map()
  const headersFor = (key, kid) => {
    if (!tokens.has(key.jkt + kid)) tokens.set(key.jkt + kid, token({ iss: issuer }, { kid }, key))
    return epop({ iat: setup.clock.seconds, ntk: tokens.get(key.jkt + kid) })
  }
  const present = (key = one, kid = key === one ? 'one' : 'two') => setup.check(headersFor(key, kid))
  return { ...setup, present, headersFor }
}

describe('discovery', () => {
  test.each([
    ['', OPENID],
    ['/', OPENID],
    ['/realms/a', `/realms/a${OPENID}`],
    ['/realms/a/', `/realms/a${OPENID}`],
    ['', '/.well-known/oauth-authorization-server'],
    ['/realms/a/', '/.well-known/oauth-authorization-server/realms/a'],
  ])('finds the issuer "%s" at %s', async (path, location) => {
    const issuer = site.url + path
    routes = { [location]: { issuer, jwks_uri: `${site.url}/jwks` }, '/jwks': routes['/jwks'] }
    expect(await api({ issuer }).present()).toBe(200)
  })

  test('refuses a document for another issuer, and says so', async () => {
    routes[OPENID].issuer += '/'
    const { present, events } = api()
    expect(await present()).toBe('keys_unavailable')
    expect(events.at(-1).received).toContain(`is for the issuer ${site.url}/`)
    expect(fetches()).toBe(0)
  })

  test('takes no plain-HTTP endpoint but on loopback, and none from an HTTPS issuer', () => {
    const keysAt = (issuer, url) => () => endpointOf({ issuer, jwks_uri: url }, 'jwks_uri')
    expect(keysAt(site.url, 'http://keys.example')).toThrow('https jwks_uri')
    expect(keysAt('https://login.example', site.url)).toThrow('https jwks_uri')
    expect(keysAt('https://login.example', undefined)).toThrow('https jwks_uri')
    expect(keysAt('https://login.example', 'https://keys.example')()).toBe('https://keys.example')
  })

  test('is skipped when jwksUri is given', async () => {
    expect(await api({ jwksUri: `${site.url}/jwks` }).present()).toBe(200)
    expect(requests).toEqual(['/jwks'])
  })

  test('never fetches a URL from a token', async () => {
    const { check } = api()
    const header = { kid: 'two', jku: `${site.url}/evil`, x5u: `${site.url}/evil` }
    expect(await check(epop({ ntk: token({ iss: `${site.url}/evil` }, header, two) }))).toBe('token_issuer')
    expect(requests).toEqual([])
    expect(await check(epop({ ntk: token({ iss: site.url }, header, two) }))).toBe('token_key_unknown')
    expect(requests).toEqual([OPENID, '/jwks'])
  })
})

describe('keys', () => {
  test('are fetched once for simultaneous first requests', async () => {
    const { present } = api()
    expect(new Set(await Promise.all(Array.from({ length: 30 }, () => present())))).toEqual(new Set([200]))
    expect(requests).toEqual([OPENID, '/jwks'])
  })

  test.each([
    ['succeeds', undefined, 'token_key_unknown'],
    ['fails', fail, 'keys_unavailable'],
  ])('are fetched at most once in 5 s when the fetch %s', async (_name, route, reason) => {
    const { present, clock } = api()
    await present()
    routes['/jwks'] = route ?? routes['/jwks']
    const flood = async () =>
      new Set(await Promise.all(Array.from({ length: 20 }, (_, n) => present(two, `k${n}`))))
    for (const [seconds, count] of [
      [5, 2],
      [4.9, 2],
      [0.2, 3],
    ]) {
      clock.seconds += seconds
      expect(await flood()).toEqual(new Set([reason]))
      expect(fetches()).toBe(count)
    }
    expect(await present()).toBe(200)
  })

  test.each(['two', undefined])('pick up a rotated key, with the kid %s', async (kid) => {
    const { present, check, clock } = api()
    await present()
    routes['/jwks'] = jwksOf({ one, two })
    clock.seconds += 5
    expect(await check(epop({ ntk: token({ iss: site.url }, { kid }, two) }))).toBe(200)
  })

  test('keep their verified tokens cached when a fetch finds them unchanged', async () => {
    const { present, clock, verify, headersFor } = api()
    const before = await verify(headersFor(one, 'one'))
    clock.seconds += 5
    expect([await present(two), fetches()]).toEqual(['token_key_unknown', 2])
    expect((await verify(headersFor(one, 'one'))).auth.payload).toBe(before.auth.payload)
  })

  test('do not pass a forged token because the set was refreshed', async () => {
    const { present, clock } = api()
    await present()
    routes['/jwks'] = jwksOf({ one, two })
    clock.seconds += 5
    expect(await present(one, 'two')).not.toBe(200)
  })

  test('stop working ten minutes after they were fetched, if withdrawn', async () => {
    const { present, clock } = api()
    await present()
    routes['/jwks'] = jwksOf({ two })
    clock.seconds += 599
    expect(await present()).toBe(200)
    clock.seconds += 1
    expect([await present(), await present(two)]).toEqual(['token_key_unknown', 200])
  })

  test('stop working as soon as any fetch shows them withdrawn', async () => {
    const { present, clock } = api()
    await present()
    routes['/jwks'] = jwksOf({ two })
    clock.seconds += 5
    expect([await present(two), await present()]).toEqual([200, 'token_key_unknown'])
  })

  test.each([
    [{}, 6 * 3600],
    [{ maxStaleKeys: 900 }, 900],
    [{ maxStaleKeys: 0 }, 600],
  ])('serve through an outage for a bounded time with %j', async (options, limit) => {
    const { present, clock, events } = api(options)
    await present()
    const healthy = routes
    routes = { [OPENID]: fail, '/jwks': fail }
    clock.seconds += limit - 1
    expect(await present()).toBe(200)
    clock.seconds += 1
    expect(await present()).toBe('keys_unavailable')
    expect(events).toContainEqual({
      type: 'issuer_error',
      issuer: site.url,
      message: expect.stringContaining('answered 500'),
    })
    routes = healthy
    clock.seconds += 5
    expect(await present()).toBe(200)
  })

  test('do not make requests sit out each retry at an issuer that hangs', async () => {
    const { present, clock, events } = api()
    await present()
    routes['/jwks'] = fail
    clock.seconds += 600
    await present()
    routes['/jwks'] = () => {}
    clock.seconds += 5
    expect(await present()).toBe(200)
    // The hanging fetch has not yet timed out.
    expect(events.filter(({ type }) => type === 'issuer_error')).toHaveLength(1)
  })

  test.each([
    ['an error', fail],
    ['a redirect', (_req, res) => res.writeHead(302, { location: '/moved' }).end()],
    ['a key set under another status', (_req, res) => sendJson(res, jwksOf({ one }), 203)],
    ['no JSON', (_req, res) => res.end('<html>')],
    ['no key set', { keys: 'none' }],
    ['over 1 MiB', { ...jwksOf({ one }), padding: 'x'.repeat(1024 * 1024) }],
    ['a closed connection', (req) => req.socket.destroy()],
    ['a body that never ends', (_req, res) => res.write('{')],
  ])('give 503 when there are none and the reply is %s', async (_name, route) => {
    routes = { ...routes, '/jwks': route, '/moved': jwksOf({ one }) }
    const { verify } = api()
    const result = await verify(epop({ ntk: token({ iss: site.url }, {}, one) }))
    expect(result).toMatchObject({ status: 503, reason: 'keys_unavailable', headers: { 'Retry-After': '5' } })
  })

  test.each([
    [(_req, res) => res.end('<html>'), 'sent no JSON object'],
    [{ keys: 'none' }, 'sent no JWK Set'],
  ])('name the URL and the fault of a bad reply (%#)', async (route, fault) => {
    routes['/jwks'] = route
    const { present, events } = api()
    await present()
    expect(events.at(-1).received).toBe(`${site.url}/jwks ${fault}`)
  })

  test('are read past a byte-order mark and keys that we cannot use', async () => {
    const keys = [{ kty: 'future' }, { kty: 'EC', crv: 'P-256', kid: 'broken' }, ...jwksOf({ one }).keys]
    routes['/jwks'] = (_req, res) => res.end(`\ufeff${JSON.stringify({ keys })}`)
    const { present } = api()
    expect([await present(), await present(two, 'broken')]).toEqual([200, 'keys_unavailable'])
  })

  test('pick up a key that is replaced under the same kid, with one fetch in 5 s', async () => {
    const { present, clock } = api()
    await present()
    routes['/jwks'] = jwksOf({ one: two })
    expect([await present(two, 'one'), fetches()]).toEqual(['token_signature', 1])
    clock.seconds += 5
    expect([await present(two, 'one'), await present(), fetches()]).toEqual([200, 'token_signature', 2])
  })

  test('refuse a wrong signature under a known kid with 401 while the issuer is down', async () => {
    const { present, clock } = api()
    await present()
    routes['/jwks'] = fail
    clock.seconds += 5
    expect([await present(two, 'one'), await present()]).toEqual(['token_signature', 200])
  })

  test.each([
    ['public, max-age=120', 120],
    ['max-age=0', 60],
    ['max-age=86400', 600],
    ['s-maxage=120', 600],
  ])('with Cache-Control: %s are refreshed after %i s', async (header, seconds) => {
    routes['/jwks'] = (_req, res) => sendJson(res.setHeader('cache-control', header), jwksOf({ one }))
    const { present, clock } = api()
    await present()
    routes['/jwks'] = jwksOf({ two })
    clock.seconds += seconds - 1
    expect([await present(), fetches()]).toEqual([200, 1])
    clock.seconds += 1
    await vi.waitFor(async () => expect(await present()).toBe('token_key_unknown'), 10_000)
  })
})
