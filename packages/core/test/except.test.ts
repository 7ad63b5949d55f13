import { describe, expect, test } from 'vitest'
import { API, envelope, epop } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { fromFramework, matchesRoute, parseRoutePattern, unambiguousPath } from '../src/internal/wire.ts'

async function skips(except, request, options?) {
  const full = request instanceof Request ? request : { method: 'GET', headers: {}, ...request }
  return (await harness(options).verifier.verifyRequest(full, { except })).ok
}

describe('a pattern', () => {
  test.each([
    ['/admin/*', 'PUT /admin', true],
    ['/admin/*', 'GET /admin/', true],
    ['/admin/*', 'GET /admin/a/b', true],
    ['/admin/*', 'GET /administrator', false],
    ['/admin', 'GET /admin/a', false],
    ['/admin/', 'GET /admin', false],
    ['/*', 'GET /', true],
    ['/', 'GET /a', false],
    ['GET /a', 'HEAD /a', true],
    ['GET /a', 'POST /a', false],
    ['HEAD /a', 'GET /a', false],
    ['POST /a', 'HEAD /a', false],
    ['POST /a:batch', 'POST /a:batch', true],
  ])('%s on %s is %s', (pattern, request, expected) => {
    expect(matchesRoute(parseRoutePattern(pattern, 'match'), ...request.split(' '))).toBe(expected)
  })

  test.each([
    ...['health', 'GET', 'GET  /a', '/a b', '', /a/, undefined, ['/a']].map((each) => [
      each,
      'is not text like',
    ]),
    ...['get /a', 'GTE /a'].map((each) => [each, 'method is not one of GET, HEAD']),
    ...['/a*', '/*/a', '/a/**', '/a/:id', '/a/{id}', '/a/<id>', '/a?b'].map((each) => [each, 'no wildcard']),
    ...['/a/../b', '//*', '/café', '/a%2Fb', '/a#b'].map((each) => [each, 'two ways']),
    ['/*', 'never run'],
  ])('%s is an error at start-up', (pattern, message) => {
    const prepare = () => harness().verifier.prepare({ except: ['/fine', pattern] })
    expect(prepare).toThrow(message)
    expect(prepare).toThrow(`"except" has "${pattern}"`)
  })

  test('must be in a list, which may be empty', async () => {
    expect(() => harness().verifier.prepare({ except: '/a' })).toThrow('must be a list')
    expect(await skips([], { url: '/a' })).toBe(false)
  })
})

describe('a target', () => {
  test.each([
    ...['/a/.', '/./a', '/a/..?b', '/a/...', '/a/..%20/b', '/a//b', '//a', '/a\\b', '/a;b', '/a#b', '/a?b#c'],
    ...['/a b', '/é', '/%', '/%zz', '/%C0%AF', '*', '', 'a/b', `${API}/a`],
  ])('%s can be read in two ways', (target) => expect(unambiguousPath(target)).toBeUndefined())

  test('may escape only what needs it, and is neither a separator nor a control character', () => {
    const escapes = Array.from({ length: 128 }, (_, code) => `%${code.toString(16).padStart(2, '0')}`)
    for (const spell of [(text) => text, (text) => text.toUpperCase()]) {
      const allowed = escapes.filter((each) => unambiguousPath(`/a${spell(each)}b`))
      expect(decodeURIComponent(allowed.join(''))).toBe(' !"$&\'()*+,:<=>@[]^`{|}')
    }
  })

  test.each(['/', '/.well-known/a.b', '/a../..b', '/caf%C3%A9'])('%s is read in one way', (path) => {
    expect(unambiguousPath(`${path}?a=//..;%`)).toBe(path)
  })
})

describe('except', () => {
  test('reads the path of a Fetch request, and no absolute target that Node received', async () => {
    expect(await skips(['/a'], new Request(`${API}/a?b`))).toBe(true)
    expect(await skips(['/a'], new Request('http://localhost/a'))).toBe(true)
    expect(await skips(['/a'], new Request(`${API}/b/a`))).toBe(false)
    expect(await skips(['/a'], { url: `${API}/a` })).toBe(false)
  })

  test('can cover every preflight', async () => {
    expect(await skips(['OPTIONS /*'], { method: 'OPTIONS', url: '/a' })).toBe(true)
    expect(await skips(['OPTIONS /*'], { url: '/a' })).toBe(false)
  })

  test.each([
    { url: '/a?b&%5Fmethod=PUT' },
    ...['x-http-method-override', 'x-http-method', 'x-method-override'].map((name) => ({
      url: '/a',
      headers: { [name]: 'PUT' },
    })),
  ])('heeds a method override only for a pattern with a method: %j', async (request) => {
    expect([await skips(['GET /a'], request), await skips(['/a'], request)]).toEqual([false, true])
  })

  test.each([
    [{ originalUrl: '/open/a', url: '/open/index.html' }, true],
    [{ originalUrl: '/open/a', url: '/a', baseUrl: '/open' }, true],
    [{ originalUrl: '/open/a', url: '/a' }, false],
    [{ originalUrl: '/a', url: '/open/a' }, false],
    [{ originalUrl: '/open/a', url: '/open/../a' }, false],
    [{ originalUrl: '/open/a', url: '/../a', baseUrl: '/open' }, false],
    [{ originalUrl: '/open/a', url: '/', baseUrl: '/admin' }, false],
    [{ originalUrl: '/open/../a', url: '/open/a' }, false],
    [{ originalUrl: '/open/a', url: '/../a', baseUrl: '/open/a' }, false],
    [{ originalUrl: '/exact', url: '/', baseUrl: '/exact' }, true],
    [{ url: '/exacthttp://a', headers: new Headers() }, false],
    [{ originalUrl: '/exact', url: '/admin', baseUrl: '/exact' }, false],
    [{ url: '/open/a', routing: () => ({ rawUrl: '/b/../open/a' }) }, false],
    [{ url: '/open/a', routing: () => ({ rawUrl: '/open/a' }) }, true],
  ])('needs both the sent and the routed path to match: %j', async (request, expected) => {
    expect(await skips(['/open/*', '/exact'], request)).toBe(expected)
  })

  test("ignores the mount path that koa-mount leaves behind, and a slash at that path's end", async () => {
    const koa = (url, mountPath) =>
      fromFramework({ method: 'GET', headers: {}, originalUrl: '/a/b', url, mountPath })
    expect(await skips(['/a/b'], koa('/a/b', '/static'))).toBe(true)
    expect(await skips(['/a/b'], koa('/b', '/a/'))).toBe(true)
  })

  test('holds whether or not the application has removed the localPrefix', async () => {
    const staged = (originalUrl, url) => skips(['/a/*'], { originalUrl, url }, { localPrefix: '/prod' })
    expect([
      await staged('/prod/a', '/prod/a'),
      await staged('/prod/a', '/a'),
      await staged('/a', '/a'),
    ]).toEqual([true, true, false])
  })

  test('reads a path that a gateway has decoded only with decodedPaths', async () => {
    expect(await skips(['/a/*'], { url: '/a/é b' }, { decodedPaths: true })).toBe(true)
    expect(await skips(['/a/*'], { url: '/a/é b' })).toBe(false)
  })

  test('is an error wherever there is no HTTP request to match', async () => {
    const { verifier, verify } = harness({ contextTypes: [{ type: 'jobs' }] })
    const { auth } = await verify(epop())
    for (const rule of [{ except: ['/orders'] }, verifier.prepare({ except: ['/orders'], optional: true })]) {
      for (const call of [
        () => verifier.authorize(auth, rule),
        () => verifier.authorize(undefined, rule),
        () => verifier.verifyEnvelope(envelope(), { res: `${API}/orders`, method: 'GET' }, rule),
        () => verifier.verifyProof({ token: 'a', proof: 'b' }, { type: 'jobs' }, rule),
      ])
        await expect(call()).rejects.toThrow('"except" is only for')
    }
  })
})
