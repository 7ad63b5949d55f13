// The signing fetch against APIs that are not set up as it would expect.
import { createHash } from 'node:crypto'
import { once } from 'node:events'
import { createServer } from 'node:http'
import { createClient } from '@epop/client'
import { createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'
import express from 'express'
import { decodeJwt } from 'jose'
import { afterEach, beforeEach, describe, expect, test } from 'vitest'
import { listen, sendJson } from '../../../test/support/http.ts'
import { encode } from '../../../test/support/signer.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const issuer = await createTestIssuer()
const accessToken = await issuer.token()
const clientWith = (options?) => createClient({ keyPair: issuer.keyPair, accessToken, ...options })
const schemeOf = (req) => req.headers.authorization.split(' ')[0]
const nonce = (letter) => ({ nonce: { secret: letter.repeat(32) } })
const seeded = (id) => ({ cnonce: { required: true, seed: encode(id.repeat(32)), seedId: id } })

let site
let seen

function api(options?, rule?) {
  const onEvent = (event) => seen.push(event.reason ?? event.scheme)
  const auth = createAuth({ ...issuer.options, publicUrl: site.url, onEvent, ...options })
  return express().use(auth.metadata(), auth.protect(rule), (req, res) =>
    req.query.to ? res.redirect(req.query.to) : res.end('hello'),
  )
}

/** Someone else's API, which takes DPoP and answers anything else as it is told. */
function foreign({ metadata, status = 401, challenge = 'DPoP algs="ES256 EdDSA"' } = {}) {
  site.handler = (req, res) => {
    if (req.url === METADATA) return sendJson(res, { resource: site.url, ...metadata }, metadata ? 200 : 404)
    seen.push(schemeOf(req))
    if (schemeOf(req) === 'DPoP') return res.end()
    res.writeHead(status, { 'www-authenticate': challenge }).end()
  }
}

beforeEach(async () => {
  seen = []
  site = await listen()
})
afterEach(() => site.close())

describe('the scheme', () => {
  test.each([{ dpop_signing_alg_values_supported: ['EdDSA'] }, { dpop_bound_access_tokens_required: true }])(
    'follows metadata that knows only DPoP (%#)',
    async (metadata) => {
      foreign({ metadata })
      await clientWith().fetch(site.url)
      expect(seen).toEqual(['DPoP'])
    },
  )

  test.each([
    [401, 'DPoP algs="ES256"'],
    [401, 'dpop'],
    [401, 'Bearer realm="EPOP, or \\"EPOP\\"", error=invalid_token, DPoP algs="ES256"'],
    [400, 'Bearer error="invalid_request", DPoP algs="ES256"'],
  ])('follows a %d with the challenge %s, and remembers it', async (status, challenge) => {
    foreign({ status, challenge })
    const { fetch } = clientWith()
    expect((await fetch(`${site.url}/a`, { method: 'POST', body: 'data' })).status).toBe(200)
    await fetch(`${site.url}/b`)
    expect(seen).toEqual(['EPOP', 'DPoP', 'DPoP'])
  })

  test.each([
    [{ scheme: 'EPOP' }, { metadata: { dpop_bound_access_tokens_required: true } }],
    [{}, { challenge: 'Bearer realm="DPoP"' }],
    [{}, { challenge: 'DPoP, EPOP error="invalid_token"' }],
    [{}, { status: 403 }],
  ])('stays EPOP when it is fixed, or DPoP is not asked for (%#)', async (options, server) => {
    foreign(server)
    expect((await clientWith(options).fetch(site.url)).ok).toBe(false)
    expect(seen).toEqual(['EPOP'])
  })

  test('goes through a change of scheme and a nonce in one call, and back for another route', async () => {
    const [dpop, epop] = ['DPoP', 'EPOP'].map((scheme) => api(nonce('n'), { schemes: [scheme] }))
    site.handler = (req, res) => (req.url === '/dpop' ? dpop : epop)(req, res)
    const { fetch } = clientWith()
    const paths = ['/dpop', '/epop', '/dpop', '/epop']
    for (const path of paths) expect((await fetch(site.url + path)).status).toBe(200)
    const statuses = await Promise.all(paths.map(async (path) => (await fetch(site.url + path)).status))
    expect(statuses).toEqual([200, 200, 200, 200])
  })

  test("is DPoP where the envelope would pass Node's header limit", async ({ onTestFinished }) => {
    const server = createServer().listen(0, '127.0.0.1')
    onTestFinished(() => server.close().closeAllConnections())
    await once(server, 'listening')
    const publicUrl = `http://127.0.0.1:${server.address().port}`
    server
      .on('request', api({ publicUrl }))
      .on('clientError', (_, socket) => seen.push(431) && socket.destroy())
    const large = await issuer.token({ claims: { groups: 'g'.repeat(8800) } })
    expect(large.length).toBeGreaterThan(12_000)
    const body = new Blob(['data']).stream()
    await clientWith({ accessToken: large }).fetch(publicUrl, { method: 'POST', body, duplex: 'half' })
    expect(seen).toEqual(['DPoP'])
  })

  test.each([
    [431, 'text/plain', ['EPOP', 'DPoP', 'DPoP']],
    [400, 'text/html', ['EPOP', 'DPoP', 'DPoP']],
    [400, 'application/json', ['EPOP', 'EPOP']],
  ])('after a %d in %s for a long envelope, it sends %j', async (status, type, schemes) => {
    site.handler = (req, res) => {
      if (req.url !== METADATA) seen.push(schemeOf(req))
      res.writeHead(req.headers.authorization?.length > 8192 ? status : 200, { 'content-type': type }).end()
    }
    const { fetch } = clientWith({ accessToken: 't'.repeat(7000) })
    await fetch(site.url)
    await fetch(site.url)
    expect(seen).toEqual(schemes)
  })
})

test.each([
  ['x-amzn-remapped-www-authenticate', undefined],
  ['x-something-else', undefined],
  ['x-something-else', 'Basic realm="gateway"'],
])('answers a new nonce when the challenge has moved to %s (%s)', async (name, own) => {
  site.handler = api(nonce('n'))
  async function gateway(url, init) {
    const response = await fetch(url, init)
    const headers = new Headers(response.headers)
    headers.set(name, String(headers.get('www-authenticate')))
    headers.delete('www-authenticate')
    if (own) headers.set('www-authenticate', own)
    return new Response(response.body, { status: response.status, headers })
  }
  await clientWith({ scheme: 'DPoP', fetch: gateway }).fetch(site.url)
  expect(seen).toEqual(['nonce_missing', 'DPoP'])
})

describe('a 400 with a DPoP-Nonce', () => {
  const asksForNonce = JSON.stringify({ error: 'use_dpop_nonce' })

  async function post(headers, body, { ends = true, isSatisfied = true } = {}) {
    site.handler = (req, res) => {
      seen.push(decodeJwt(req.headers.dpop).nonce)
      if (seen.at(-1) && isSatisfied) return res.end('hello')
      res.writeHead(400, { 'dpop-nonce': `n${seen.length}`, ...headers })[ends ? 'end' : 'write'](body)
    }
    return clientWith({ scheme: 'DPoP' }).fetch(site.url, { method: 'POST', body: 'data' })
  }

  test.each([
    ['a challenge', { 'www-authenticate': 'DPoP error="use_dpop_nonce"' }, ''],
    ['its body', {}, asksForNonce],
  ])('is retried if %s says use_dpop_nonce', async (_, headers, body) => {
    expect(await (await post(headers, body)).text()).toBe('hello')
    expect(seen).toEqual([undefined, 'n1'])
  })

  test('is retried only once', async () => {
    expect(await (await post({}, asksForNonce, { isSatisfied: false })).text()).toBe(asksForNonce)
    expect(seen).toEqual([undefined, 'n1'])
  })

  test.each([
    ['another error', JSON.stringify({ error: 'out_of_stock' })],
    ['a long body', asksForNonce + ' '.repeat(200_000)],
  ])('is returned whole, and not retried, with %s', async (_, body) => {
    expect(await (await post({}, body)).text()).toBe(body)
    expect(seen).toEqual([undefined])
  })

  test('is returned although its body never ends', async () => {
    const response = await post({}, '{', { ends: false })
    expect([response.status, seen]).toEqual([400, [undefined]])
    await response.body.cancel()
  })
})

test.each([
  ['EPOP', seeded],
  ['DPoP', nonce],
])('keeps two %s APIs on one origin apart, from simultaneous first calls on', async (scheme, settings) => {
  const apis = { a: undefined, b: undefined }
  for (const name in apis) apis[name] = api({ ...settings(name), publicUrl: `${site.url}/${name}` })
  site.handler = (req, res) => {
    const target = apis[req.url[1]]
    return target ? target(Object.assign(req, { url: req.url.slice(2) }), res) : sendJson(res, {}, 404)
  }
  const { fetch } = clientWith({ scheme })
  const callAll = () =>
    Promise.all(['a/1', 'b/1', 'a/2', 'b/2'].map(async (path) => (await fetch(`${site.url}/${path}`)).status))
  expect(await callAll()).toEqual([200, 200, 200, 200])
  seen = []
  await callAll()
  expect(seen).toEqual([scheme, scheme, scheme, scheme])
})

describe("a Request's options", () => {
  const integrityOf = (text) => `sha256-${createHash('sha256').update(text).digest('base64')}`

  test('all reach fetch, and the second argument wins', async () => {
    const options = {
      ...{ cache: 'no-store', credentials: 'omit', integrity: integrityOf(''), keepalive: true },
      ...{ mode: 'same-origin', referrer: `${site.url}/from`, referrerPolicy: 'origin' },
    }
    const fetch = async (_url, init) => new Response(String(seen.push(init)))
    await clientWith({ scheme: 'DPoP', fetch }).fetch(new Request(site.url, options), { cache: 'reload' })
    expect(seen).toMatchObject([{ ...options, cache: 'reload' }])
  })

  test.each(['/', '/?to=/next'])('integrity is checked, past a nonce challenge at %s', async (path) => {
    site.handler = api(nonce('n'))
    const get = (text) =>
      clientWith({ scheme: 'DPoP' }).fetch(new Request(site.url + path, { integrity: integrityOf(text) }))
    expect(await (await get('hello')).text()).toBe('hello')
    await expect(get('other')).rejects.toThrow('fetch failed')
  })

  test('a POST that fails its integrity is not sent again', async () => {
    site.handler = api()
    const init = { method: 'POST', integrity: integrityOf('other') }
    await expect(clientWith().fetch(site.url, init)).rejects.toThrow('fetch failed')
    expect(seen).toEqual(['EPOP'])
  })

  test('the signal ends the wait for a token', async () => {
    const abort = new AbortController()
    const hanging = () => new Promise(() => abort.abort(new Error('enough')))
    const { fetch } = clientWith({ accessToken: hanging })
    await expect(fetch(new Request(site.url, { signal: abort.signal }))).rejects.toThrow('enough')
  })
})
