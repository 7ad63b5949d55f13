import { bindRequest, createEnvelope, createProof } from '@epop/client'
import { createVerifier } from '@epop/core'
import { createTestIssuer } from '@epop/testing'
import { decodeJwt } from 'jose'
import { afterAll, describe, expect, test } from 'vitest'
import { listen } from '../../../test/support/http.ts'

const issuer = await createTestIssuer()
const [api, elsewhere] = [await listen(), await listen((req, res) => res.end(JSON.stringify(req.headers)))]
afterAll(() => Promise.all([api.close(), elsewhere.close()]))

// The nonce makes each DPoP client send its first request twice.
const verifier = createVerifier({ ...issuer.options, publicUrl: api.url, nonce: { secret: 'n'.repeat(32) } })
const bind = { headers: ['Idempotency-Key'], body: true, maxBodyBytes: 1000 }
const headers = { 'idempotency-key': 'k1' }

api.handler = async (req, res) => {
  const result = await verifier.verifyRequest(req, req.url === '/open' ? {} : { bind })
  if (!result.ok) return res.writeHead(result.status, result.headers).end(result.reason)
  const location = { '/307': '/', '/303': '/', '/308': elsewhere.url }[req.url]
  if (location) return res.writeHead(Number(req.url.slice(1)), { location }).end()
  const body = Buffer.concat(await req.toArray()).toString('latin1')
  const { 'content-type': type, 'content-digest': digest } = req.headers
  res.end(JSON.stringify({ method: req.method, type, digest, body }))
}

function form() {
  const data = new FormData()
  data.set('invoice', new Blob(['pay 10']), 'invoice.txt')
  return data
}

describe.each(['EPOP', 'DPoP'])('%s', (scheme) => {
  const post = async (path, init, options = { bind }) =>
    (await issuer.client({ scheme, ...options })).fetch(api.url + path, { method: 'POST', headers, ...init })

  test.each([
    ['text', 'é', 'text/plain;charset=UTF-8', 'Ã©'],
    ['a view of bytes', new Uint8Array([1, 255, 2]).subarray(1, 2), undefined, '\xff'],
    ['an ArrayBuffer', new Uint8Array([65]).buffer, undefined, 'A'],
    ['a Blob', new Blob(['a'], { type: 'image/png' }), 'image/png', 'a'],
    ['URLSearchParams', new URLSearchParams({ a: 'b c' }), expect.stringContaining('urlencoded'), 'a=b+c'],
    ['FormData', form(), expect.stringContaining('boundary='), expect.stringContaining('pay 10')],
    ['no body', undefined, undefined, ''],
  ])('binds %s, through a retry and a redirect', async (_, body, type, received) => {
    const seen = await (await post('/307', { body })).json()
    expect([seen.type, seen.body]).toEqual([type, received])
  })

  test('binds the empty body after a 303, and sends no proof to another origin', async () => {
    expect(await (await post('/303', { body: 'pay' })).json()).toMatchObject({ method: 'GET', body: '' })
    const sent = Object.keys(await (await post('/308', { body: 'pay' })).json())
    expect(sent.filter((name) => ['authorization', 'dpop', 'idempotency-key'].includes(name))).toEqual([
      'idempotency-key',
    ])
  })

  test("a request's bind replaces the client's", async () => {
    expect((await post('/', { body: 'pay', bind }, {})).status).toBe(200)
    expect(await (await post('/', { body: 'pay', bind: {} })).text()).toBe('header_not_bound')
    expect(await (await post('/open', { body: 'pay', bind: {} })).json()).not.toHaveProperty('digest')
  })

  test('a header with bytes above 127 is bound as it is sent', async () => {
    expect((await post('/', { headers: { 'idempotency-key': 'café' } })).status).toBe(200)
  })

  test("the test issuer's headers", async () => {
    const signed = () => issuer.headers('POST', `${api.url}/`, { scheme, bind, headers, body: 'pay' })
    const plain = createVerifier({ ...issuer.options, publicUrl: api.url })
    const verify = async (body) =>
      plain.verifyRequest(new Request(api.url, { method: 'POST', headers: await signed(), body }), { bind })
    expect((await verify('pay')).ok).toBe(true)
    expect((await verify('pax')).reason).toBe('body_mismatch')
    await expect(issuer.headers('POST', api.url, { bind, headers, body: form() })).rejects.toThrow('client()')
  })
})

test("binds a Request, and keeps the caller's Content-Type", async () => {
  const client = await issuer.client({ bind })
  const init = { method: 'PUT', headers: { ...headers, 'content-type': 'application/json' }, body: '{}' }
  expect(await (await client.fetch(new Request(api.url, init))).json()).toMatchObject({ body: '{}' })
  expect((await (await client.fetch(api.url, init)).json()).type).toBe('application/json')
})

test("a stream needs the caller's own Content-Digest", async () => {
  const client = await issuer.client({ bind })
  const init = () => ({ method: 'POST', headers, body: new Blob(['pay']).stream(), duplex: 'half' })
  await expect(client.fetch(api.url, init())).rejects.toThrow('cannot hash a stream')
  await expect(client.fetch(new Request(api.url, init()))).rejects.toThrow('cannot hash a stream')
  const digest = (await bindRequest({ body: true }, { body: 'pay' })).headers.get('content-digest')
  const response = await client.fetch(api.url, {
    ...init(),
    headers: { ...headers, 'content-digest': digest },
  })
  expect((await response.json()).body).toBe('pay')
})

test("a missing header is skipped under the client's bind, and an error under the request's", async () => {
  const client = await issuer.client({ bind })
  expect((await client.fetch(`${api.url}/open`)).status).toBe(200)
  await expect(client.fetch(api.url, { bind })).rejects.toThrow('names idempotency-key')
})

test.each([[true], [{ header: ['a'] }], [{ headers: ['authorization'] }], [{ body: 1 }]])(
  'bind: %j throws',
  (wrong) => expect(issuer.client({ bind: wrong })).rejects.toThrow('"bind'),
)

test('bindRequest gives the values of RFC 9530, and a proof carries them', async () => {
  const request = { headers: [['__proto__', 'x']], body: Buffer.from('{"hello": "world"}\n') }
  const { headers, hdr } = await bindRequest({ headers: ['__proto__'], body: true }, request)
  expect(headers.get('content-digest')).toBe('sha-256=:RK/0qy18MlBSVnWgjwz6lZEWjP/lF5HF9bvEF8FabDg=:')
  expect(Object.keys(hdr)).toEqual(['__proto__', 'content-digest'])
  const { keyPair } = issuer
  expect(decodeJwt(await createEnvelope({ keyPair, hdr })).rctx).toEqual({ hdr })
  expect(decodeJwt(await createProof({ keyPair, hdr, url: api.url, method: 'GET' })).hdr).toEqual(hdr)
  await expect(createEnvelope({ keyPair, hdr: headers })).rejects.toThrow('must come from bindRequest')
})
