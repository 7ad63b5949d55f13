// How the credential and the URL are read from a request.
import { describe, expect, test } from 'vitest'
import { API, bearer, dpop, epop } from '../../../test/support/signer.ts'
import { ALL_SCHEMES, ORDERS, reporting } from './outcomes.ts'

/** The URLs that a proof may name for this request, which a token format is told, or else the refusal. */
async function urlsOf(request, options?) {
  let urls: string | undefined
  const verify = (_token, { http }) => {
    urls = http.urls.join(' ')
  }
  const { verifier, outcomeOf } = reporting({ schemes: ALL_SCHEMES, tokenFormats: [{ verify }], ...options })
  const headers = { ...bearer('opaque'), ...request.headers }
  const outcome = await outcomeOf(
    verifier.verifyRequest({
      method: 'GET',
      ...request,
      headers: request.isFetch ? new Headers(headers) : headers,
    }),
  )
  return urls ?? outcome
}

describe('the Authorization header', () => {
  const { authorization } = epop()

  test.each([
    [{ authorization: `  ${authorization.replace(' ', '   ')} ` }, 'ok'],
    [{ authorization: [authorization] }, 'ok'],
    [{ authorization: ['Basic a', 'Basic b'] }, 'duplicate_authorization'],
    [{ authorization: ' ' }, 'no_credential'],
    [{ authorization: 1 }, 'no_credential'],
    [{ authorization: 'EPOP' }, 'proof_missing'],
    [{ authorization: 'Other a=1, b=2' }, 'scheme_not_accepted'],
    [{ authorization: 'Bearer a' }, 'scheme_not_accepted | EPOP DPoP | Bearer'],
  ])('case %#', async (headers, expected) => {
    expect(await reporting().outcome(headers)).toBe(expected)
  })

  test.each([
    [['Authorization', 'a', 'AUTHORIZATION', 'b'], 'duplicate_authorization'],
    [['Authorization', 'a', 'Cache-Control', 'Authorization'], undefined],
  ])('is counted in the raw headers %j', async (rawHeaders, reason) => {
    const request = { method: 'GET', url: '/orders', headers: epop(), rawHeaders }
    expect((await reporting().verifier.verifyRequest(request)).reason).toBe(reason)
  })

  test.each([
    [undefined, 200],
    ['Basic YTpi', 200],
    ['a.b.c', 'scheme_not_accepted'],
    ['EPOP a', 'proof_malformed'],
  ])('%s on an optional route', async (value, expected) => {
    expect(await reporting().check({ authorization: value }, { optional: true })).toBe(expected)
  })
})

describe('the target', () => {
  const V1 = { publicUrl: `${API}/v1` }
  const DECODED = { decodedPaths: true }

  test.each([
    [{}, {}, ''],
    [{ url: '/' }, {}, `${API}/`],
    [{ url: '/' }, V1, `${API}/v1/ ${API}/v1`],
    [{ url: '/?a' }, V1, `${API}/v1/?a ${API}/v1?a`],
    [{ url: '/a' }, V1, `${API}/v1/a`],
    [{ url: '/prod' }, { localPrefix: '/prod' }, `${API}/`],
    [{ url: '/prod/a' }, { localPrefix: '/prod' }, `${API}/a`],
    [{ url: '/production' }, { localPrefix: '/prod' }, ''],
    [{ url: '/test/a' }, { localPrefix: '/prod' }, ''],
    [{ url: '/a', originalUrl: '/v1/a' }, V1, `${API}/v1/a`],
    [{ url: '/a', originalUrl: '/v2/a' }, V1, `${API}/v1/v2/a`],
    [{ url: '/b', originalUrl: '/v1/a' }, V1, `${API}/v1/v1/a`],
    [{ url: '/b', originalUrl: '/v1/a', baseUrl: '/v1' }, V1, `${API}/v1/a`],
    [{ url: '/a', originalUrl: '/v2/a', baseUrl: '/v1' }, V1, `${API}/v1/v2/a`],
    [{ url: '/a', originalUrl: '/v1a', baseUrl: '/v1' }, V1, `${API}/v1/v1a`],
    [{ url: '/', originalUrl: '/v1', baseUrl: '/v1' }, V1, `${API}/v1/ ${API}/v1`],
    [{ url: '/?a', originalUrl: '/v1?a', baseUrl: '/v1' }, V1, `${API}/v1/?a ${API}/v1?a`],
    [{ url: '/a', originalUrl: '/v1/a' }, { publicUrl: `${API}/base/v1` }, `${API}/base/v1/a`],
    [{ url: '/a', originalUrl: '?a', baseUrl: '' }, {}, ''],
    [{ url: 'http://other/a' }, {}, `${API}/a`],
    [{ url: 'http://other' }, {}, `${API}/`],
    [{ url: 'http://other', rawHeaders: [] }, {}, ''],
    [{ url: 'http://other?a=/b' }, {}, ''],
    [{ url: 'http://other/%ff' }, {}, `${API}/%ff`],
    [{ url: 'http://other/a|' }, {}, `${API}/a%7C`],
    [{ url: 'http://other/%ff|' }, {}, ''],
    [{ url: 'http://other/%ff|', isFetch: true }, {}, `${API}/%ff|`],
    [{ url: '/a b/éé?c' }, DECODED, `${API}/a%20b/%C3%A9%C3%A9?c`],
    [{ url: '/😀' }, DECODED, `${API}/%F0%9F%98%80`],
    [{ url: '/a ' }, DECODED, ''],
    [{ url: '/a?b c' }, DECODED, ''],
    [{ url: '/% a' }, DECODED, ''],
    [{ url: '/a b' }, {}, ''],
  ])('%j under %j', async (request, options, urls) => {
    expect(await urlsOf(request, options)).toBe(urls)
  })
})

test('a proof may name a stripped prefix without its slash', async () => {
  const request = { method: 'GET', url: '/', headers: dpop({ htu: 'https://API.example.com/v1' }) }
  expect((await reporting({ publicUrl: `${API}/v1` }).verifier.verifyRequest(request)).ok).toBe(true)
})

describe("the origin under publicUrl: 'request'", () => {
  const INVALID = 'host_invalid | a host and port'
  const host = { host: 'one' }
  const view = (protocol, name) => ({ headers: host, view: () => ({ protocol, host: name }) })
  const framework = (members) => ({ originalUrl: '/a', protocol: 'https', host: 'two', ...members })
  const express = (isTrusted) =>
    Object.assign(() => {}, { get: (name) => name === 'trust proxy fn' && isTrusted })
  const forwarded = { ...host, 'x-forwarded-host': 'edge:1 , inner' }

  test.each([
    [{ headers: host }, 'http://one/a'],
    [{ headers: { ':authority': 'one' } }, 'http://one/a'],
    [{ headers: host, socket: {} }, 'http://one/a'],
    [{ headers: host, socket: { encrypted: true } }, 'https://one/a'],
    [{ url: 'https://two/a', isFetch: true }, 'https://two/a'],
    [{ url: 'https://two/a', ...view('http', 'three') }, 'http://three/a'],
    [{}, INVALID],
    [{ url: undefined }, INVALID],
    [{ url: '*', headers: host }, INVALID],
    [{ url: 'https://two/a', headers: { host: 'one/b' } }, INVALID],
    [view('HTTPS', 'two'), 'https://two/a'],
    [view('https', undefined), INVALID],
    [view('https', 'two/b'), INVALID],
    [view('https://other/', 'two'), INVALID],
    [view('https://other/#http', 'two'), INVALID],
    [framework({}), 'https://two/a'],
    [framework(view('http', 'three')), 'http://three/a'],
    [framework({ originalUrl: undefined, headers: host }), 'http://one/a'],
    [{ originalUrl: '/a', headers: host }, 'http://one/a'],
    [framework({ headers: forwarded, app: express(() => true) }), 'https://edge:1/a'],
    [framework({ headers: forwarded, app: express(() => false) }), 'https://one/a'],
    [framework({ headers: host, app: express(() => true) }), 'https://one/a'],
  ])('case %#', async (request, urls) => {
    expect(await urlsOf({ url: '/a', ...request }, { publicUrl: 'request' })).toBe(urls)
  })
})

describe('a wss URL in a proof', () => {
  const handshake = { upgrade: 'WebSocket', connection: 'keep-alive, Upgrade', 'sec-websocket-key': 'a' }
  const WSS = ORDERS.replace('https', 'wss')

  test.each([
    [{}, true],
    [{ htu: ORDERS.replace('api', 'API') }, true],
    [{ htu: WSS.replace('wss', 'ws'), publicUrl: API.replace('https', 'http') }, true],
    [{ htu: WSS.replace('wss', 'ws') }, false],
    [{ htu: `${WSS.replace('wss', 'xxs')}#ws://` }, false],
    [{ headers: { upgrade: undefined } }, false],
    [{ headers: { upgrade: 'h2c' } }, false],
    [{ headers: { connection: undefined } }, false],
    [{ headers: { connection: 'upgraded' } }, false],
    [{ headers: { 'sec-websocket-key': undefined } }, false],
    [{ method: 'POST' }, false],
    [{ upgrade: false }, false],
    [{ upgrade: true }, true],
  ])('names the https URL only on a handshake: %j', async (change, ok) => {
    const { htu = WSS, publicUrl = API, method = 'GET', upgrade } = change
    const headers = { ...dpop({ htu, htm: method }), ...handshake, ...change.headers }
    const result = await reporting({ publicUrl }).verifier.verifyRequest({
      method,
      url: '/orders',
      headers,
      upgrade,
    })
    expect(result.reason).toBe(ok ? undefined : 'res_mismatch')
  })
})
