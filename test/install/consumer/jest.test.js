// Jest runs the CommonJS build, in a realm whose Uint8Array and Object are not Node's.
const { createAuth, authOf } = require('@epop/express')
const { createTestIssuer } = require('@epop/testing')
const { createMoqtAuthorizer, mintMoqtToken } = require('@epop/moqt')
const { once } = require('node:events')
const express = require('express')
const request = require('supertest')

const me = (req, res) => res.json(authOf(req).scheme)

test.each(['EPOP', 'DPoP'])('%s is accepted once', async (scheme) => {
  const issuer = await createTestIssuer()
  const auth = createAuth({ ...issuer.options, publicUrl: 'https://api.test' })
  const app = express().get('/me', auth.protect(), me)
  const headers = await issuer.headers('GET', 'https://api.test/me', { scheme })
  await request(app).get('/me').set(headers).expect(200, `"${scheme}"`)
  await request(app).get('/me').set(headers).expect(401)
})

test('keys are fetched, and the client signs', async () => {
  const issuer = await createTestIssuer()
  const { jwks, ...options } = issuer.options
  const app = express().get('/jwks', (_req, res) => res.json(jwks))
  const server = app.listen(0, '127.0.0.1')
  await once(server, 'listening')
  try {
    const publicUrl = `http://127.0.0.1:${server.address().port}`
    app.get('/me', createAuth({ ...options, publicUrl, jwksUri: `${publicUrl}/jwks` }).protect(), me)
    const client = await issuer.client()
    expect(await (await client.fetch(`${publicUrl}/me`)).json()).toBe('EPOP')
  } finally {
    server.close().closeAllConnections()
  }
})

test('a CBOR token is minted and checked', async () => {
  const key = { kty: 'oct', alg: 'HS256', kid: 'k', k: 'A'.repeat(43) }
  const moqt = [{ actions: ['SUBSCRIBE'], namespace: { exact: 'live' }, track: {} }]
  const token = await mintMoqtToken({ exp: Math.floor(Date.now() / 1000) + 600, moqt }, { key })
  const relay = createMoqtAuthorizer({ keys: [key], requireProof: false })
  const asked = { token, action: 'SUBSCRIBE', track: 'video' }
  expect(await relay.authorize({ ...asked, namespace: ['live'] })).toMatchObject({ ok: true })
  expect(await relay.authorize({ ...asked, namespace: ['other'] })).toMatchObject({ ok: false })
})
