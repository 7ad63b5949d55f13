import { createClient, createEnvelope, createProof, describeKey, generateKeyPair } from '@epop/client'
import { createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'
import express from 'express'
import { decodeJwt, EmbeddedJWK, jwtVerify } from 'jose'
import { afterEach, beforeEach, describe, expect, test, vi } from 'vitest'
import { listen, sendJson, textOf } from '../../../test/support/http.ts'
import { encode } from '../../../test/support/signer.ts'

const METADATA = '/.well-known/oauth-protected-resource'
const nonce = { secret: 'n'.repeat(32) }
const seeded = (id) => ({ cnonce: { required: true, seed: encode(id.repeat(32)), seedId: id } })
const issuer = await createTestIssuer()
const { keyPair } = issuer
const accessToken = await issuer.token()
const clientWith = (options?) => createClient({ keyPair, accessToken, ...options })
const stream = () => new Blob(['data']).stream()

let site
let verdicts
let metadataReads

/** An API that echoes, or redirects as `?to=` and `&status=` say, once its guard has passed. */
function serve(options = {}, rule = {}) {
  const onEvent = (event) => verdicts.push(event.reason ?? event.scheme)
  const auth = createAuth({ ...issuer.options, publicUrl: site.url, onEvent, ...options })
  site.handler = express()
    .use((req, _res, next) => {
      if (req.url.endsWith(METADATA)) metadataReads++
      next()
    })
    .use(auth.metadata(), auth.protect(rule), async (req, res) => {
      if (req.query.to) return res.redirect(Number(req.query.status ?? 307), req.query.to)
      res.json({ method: req.method, body: await textOf(req), type: req.get('content-type') })
    })
}

beforeEach(async () => {
  verdicts = []
  metadataReads = 0
  site = await listen()
})
afterEach(() => site.close())

describe('keys, envelopes and proofs', () => {
  test('the default key is Ed25519 and cannot be extracted', async () => {
    const { privateKey } = await generateKeyPair()
    expect(privateKey).toMatchObject({ extractable: false, algorithm: { name: 'Ed25519' } })
  })

  test.each(['EdDSA', 'ES256', 'ES384', 'ES512', 'PS256', 'RS384'])(
    'jose verifies a %s envelope',
    async (alg) => {
      const pair = await generateKeyPair(alg)
      const rctx = { res: 'urn:a', method: 'b', id: 'c' }
      const envelope = await createEnvelope({
        keyPair: pair,
        accessToken: 't',
        rctx,
        jkt: 'k',
        now: () => 1500,
      })
      const { payload, protectedHeader } = await jwtVerify(envelope, EmbeddedJWK)
      expect(protectedHeader).toEqual({ typ: 'epop+jwt', alg, jwk: (await describeKey(pair)).jwk })
      expect(payload).toEqual({ jti: expect.any(String), iat: 1, ntk: 't', rctx, cnf: { jkt: 'k' } })
    },
  )

  test('a cnonce key is derived once for each seed', async ({ onTestFinished }) => {
    const pair = await generateKeyPair()
    const exportKey = vi.spyOn(crypto.subtle, 'exportKey')
    onTestFinished(() => exportKey.mockRestore())
    for (const seed of ['a', 'b', 'a', 'b']) {
      await createEnvelope({ keyPair: pair, cnonce: { step: 30, seed: encode(seed.repeat(32)) } })
    }
    expect(exportKey.mock.calls.filter(([format]) => format === 'spki')).toHaveLength(2)
  })

  test('each jti is new and has 128 bits', async () => {
    const envelopes = await Promise.all(Array.from({ length: 50 }, () => createEnvelope({ keyPair })))
    const jtis = new Set(envelopes.map((envelope) => decodeJwt(envelope).jti))
    expect(jtis.size).toBe(50)
    for (const jti of jtis) expect(Buffer.from(jti, 'base64url')).toHaveLength(16)
  })

  test('a proof has no query or fragment in htu', async () => {
    const proof = await createProof({ keyPair, url: 'https://u:p@a.example:443/b?c#d', method: 'patch' })
    expect(decodeJwt(proof)).toMatchObject({ htu: 'https://a.example/b', htm: 'PATCH' })
  })

  test('wrong options are named', async () => {
    expect(() => clientWith({ keyPair: {} })).toThrow('"keyPair"')
    expect(() => clientWith({ accessToken: '' })).toThrow('"accessToken"')
    expect(() => clientWith({ scheme: 'Bearer' })).toThrow('"scheme"')
    await expect(createEnvelope({ keyPair, rctx: { url: 'a' } })).rejects.toThrow('"rctx.url"')
    await expect(createProof({ keyPair, url: '/a', method: 'GET' })).rejects.toThrow('"url"')
    await expect(generateKeyPair('HS256')).rejects.toThrow('"alg"')
    const agreement = await crypto.subtle.generateKey({ name: 'ECDH', namedCurve: 'P-256' }, false, [
      'deriveBits',
    ])
    await expect(describeKey(agreement)).rejects.toThrow('"keyPair"')
    const error = await clientWith({ scheme: 'DPoP', accessToken: 'se\ncret' }).fetch(site.url).catch(String)
    expect(error).toBe('TypeError: epop: "accessToken" must be ASCII without spaces')
  })
})

describe('fetch', () => {
  test.each(['EPOP', 'DPoP'])('signs each %s request afresh', async (scheme) => {
    serve()
    const { fetch } = clientWith({ scheme, accessToken: async () => accessToken })
    await fetch(`${site.url}/é?a=%20#b`)
    await fetch(new URL(site.url), { method: 'patch' })
    await fetch(new Request(site.url, { method: 'DELETE' }))
    expect(verdicts).toEqual([scheme, scheme, scheme])
  })

  test('binds the query, and an id', async () => {
    serve({}, { rctx: { query: 'require', id: 'p-1' } })
    expect((await clientWith().fetch(`${site.url}/?a=1`, { rctx: { id: 'p-1' } })).status).toBe(200)
  })

  test('reads the metadata once, and again when the seed changes', async () => {
    const client = clientWith()
    serve(seeded('a'))
    await Promise.all([client.fetch(site.url), client.fetch(site.url)])
    await client.fetch(site.url)
    expect(metadataReads).toBe(1)
    serve(seeded('b'))
    await client.fetch(site.url)
    expect([verdicts, metadataReads]).toEqual([['EPOP', 'EPOP', 'EPOP', 'cnonce_invalid', 'EPOP'], 2])
  })

  test('finds the metadata under a prefix through the challenge', async () => {
    serve({ ...seeded('a'), publicUrl: `${site.url}/v1` })
    const api = site.handler
    site.handler = (req, res) =>
      req.url.startsWith('/v1/')
        ? api(Object.assign(req, { url: req.url.slice(3) }), res)
        : sendJson(res, {}, 404)
    await clientWith().fetch(`${site.url}/v1/orders`)
    expect(verdicts).toEqual(['cnonce_missing', 'EPOP'])
  })

  test('takes no metadata from, or about, another origin', async ({ onTestFinished }) => {
    const seen = []
    const other = await listen((req, res) => res.end(String(seen.push(req.url))))
    onTestFinished(other.close)
    site.handler = (req, res) => {
      if (req.url === METADATA) return sendJson(res, { resource: other.url, epop_supported: 'disabled' })
      res
        .writeHead(401, { 'www-authenticate': `EPOP resource_metadata="${other.url}/m"` })
        .end(req.headers.authorization)
    }
    expect(await (await clientWith().fetch(site.url)).text()).toMatch(/^EPOP /)
    expect(seen).toEqual([])
  })

  test('sends no envelope where EPOP is disabled', async () => {
    serve({ schemes: ['DPoP'] })
    await expect(clientWith({ scheme: 'EPOP' }).fetch(site.url)).rejects.toThrow('EPOP disabled')
    await clientWith().fetch(site.url)
    expect(verdicts).toEqual(['DPoP'])
  })

  test("does not take one resource's posture for that of its neighbour", async () => {
    site.handler = (req, res) =>
      sendJson(
        res,
        req.url === METADATA
          ? { resource: `${site.url}/a`, epop_supported: 'disabled' }
          : req.headers.authorization.slice(0, 4),
      )
    const { fetch } = clientWith()
    const schemes = await Promise.all(
      ['/a', '/a/1', '/ab'].map(async (path) => (await fetch(site.url + path)).json()),
    )
    expect(schemes).toEqual(['DPoP', 'DPoP', 'EPOP'])
  })

  test("checks the cnonce settings against the issuer's when asked", async () => {
    serve(seeded('a'))
    const metadata = await (await fetch(site.url + METADATA)).json()
    expect((await clientWith({ sameCnonceAs: metadata }).fetch(site.url)).status).toBe(200)
    const differing = clientWith({ sameCnonceAs: { ...metadata, epop_cnonce_seed_id: 'b' } })
    await expect(differing.fetch(site.url)).rejects.toThrow('differ')
  })

  test.each([
    ['EPOP', 3600, {}, 'proof_from_future'],
    ['EPOP', -3600, seeded('a'), 'proof_stale'],
    ['DPoP', -3600, {}, 'proof_stale'],
    ['DPoP', 3600, { nonce }, 'nonce_missing'],
  ])(
    'recovers under %s from a clock %d s off, and stays corrected',
    async (scheme, error, options, reason) => {
      serve(options)
      const client = clientWith({ scheme, now: () => Date.now() + error * 1000 })
      await client.fetch(site.url)
      await client.fetch(site.url)
      expect(verdicts).toEqual([reason, scheme, scheme])
    },
  )

  test.each([
    ['text', (url) => [url, { method: 'POST', body: 'data' }]],
    ['bytes', (url) => [url, { method: 'POST', body: Buffer.from('data') }]],
    ['a form', (url) => [url, { method: 'POST', body: new URLSearchParams('data=1') }]],
    ['a Request', (url) => [new Request(url, { method: 'POST', body: 'data' })]],
  ])('answers a nonce challenge, sending %s again', async (_name, argumentsFor) => {
    serve({ nonce })
    const response = await clientWith({ scheme: 'DPoP' }).fetch(...argumentsFor(site.url))
    expect((await response.json()).body).toContain('data')
    expect(verdicts).toEqual(['nonce_missing', 'DPoP'])
  })

  test.each([
    (url) => [url, { method: 'POST', body: stream(), duplex: 'half' }],
    (url) => [new Request(url, { method: 'POST', body: stream(), duplex: 'half' })],
  ])('does not send a stream twice, but keeps the nonce (%#)', async (argumentsFor) => {
    serve({ nonce })
    const client = clientWith({ scheme: 'DPoP' })
    expect((await client.fetch(...argumentsFor(site.url))).status).toBe(401)
    expect((await (await client.fetch(...argumentsFor(site.url))).json()).body).toBe('data')
  })

  test('retries at most once', async () => {
    let count = 0
    site.handler = (_req, res) =>
      res
        .writeHead(401, { 'dpop-nonce': `n${count++}`, 'www-authenticate': 'DPoP error="use_dpop_nonce"' })
        .end()
    expect([(await clientWith({ scheme: 'DPoP' }).fetch(site.url)).status, count]).toEqual([401, 2])
  })

  test.each(['EPOP', 'DPoP'])('does not retry a %s refusal that it cannot cure', async (scheme) => {
    serve({ audience: 'other' })
    expect((await clientWith({ scheme }).fetch(site.url)).status).toBe(401)
    expect(verdicts).toEqual(['token_audience'])
  })

  test('refuses plain HTTP beyond loopback unless allowed', async () => {
    const fetch = async () => new Response('sent')
    await expect(clientWith({ fetch }).fetch('http://api.example.com')).rejects.toThrow('not https')
    expect((await clientWith({ fetch, allowHttp: true }).fetch('http://api.example.com')).status).toBe(200)
  })

  test('stops on abort while the metadata hangs', async () => {
    const abort = new AbortController()
    site.handler = () => abort.abort(new Error('enough'))
    const request = new Request(site.url, { signal: abort.signal })
    await expect(clientWith().fetch(request, { signal: undefined })).rejects.toThrow('enough')
  })
})

describe.each(['EPOP', 'DPoP'])('redirects under %s', (scheme) => {
  const post = { method: 'POST', body: 'data', headers: { 'content-type': 'text/x', cookie: 'a=b' } }

  test.each([
    [307, { method: 'POST', body: 'data', type: 'text/x' }],
    [302, { method: 'GET', body: '' }],
    [303, { method: 'GET', body: '' }],
  ])('signs each hop of a %d on the same origin', async (status, echo) => {
    serve()
    const response = await clientWith({ scheme }).fetch(`${site.url}/?to=/next&status=${status}`, post)
    expect([await response.json(), verdicts]).toEqual([echo, [scheme, scheme]])
  })

  test('carries no credential to another origin, nor back from it', async ({ onTestFinished }) => {
    const seen = []
    const other = await listen((req, res) => {
      seen.push(Object.keys(req.headers).filter((name) => /authorization|dpop|cookie/.test(name)))
      res.writeHead(307, { location: `${site.url}/admin` }).end()
    })
    onTestFinished(other.close)
    serve()
    await clientWith({ scheme }).fetch(`${site.url}/?to=${other.url}`, post)
    expect([seen, verdicts]).toEqual([[[]], [scheme, 'no_credential']])
  })

  test('follows the redirect option, and gives up on a loop, a stream or another protocol', async () => {
    serve()
    const { fetch } = clientWith({ scheme })
    const url = `${site.url}/?to=/next`
    expect((await fetch(url, { redirect: 'manual' })).status).toBe(307)
    await expect(fetch(url, { redirect: 'error' })).rejects.toThrow('redirect')
    await expect(fetch(url, { method: 'POST', body: stream(), duplex: 'half' })).rejects.toThrow('stream')
    await expect(fetch(`${site.url}/?to=data:,x`)).rejects.toThrow('not HTTP')
    site.handler = (_req, res) => res.writeHead(302, { location: '/' }).end()
    await expect(fetch(site.url)).rejects.toThrow('too many')
  })
})
