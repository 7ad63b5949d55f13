import { generateKeyPair } from '@epop/client'
import { createAuth } from '@epop/hono'
import { createTestIssuer } from '@epop/testing'
import { getRequestListener } from '@hono/node-server'
import { Hono } from 'hono'
import { expect, test } from 'vitest'
import { listen } from '../../../test/support/http.ts'

const URL = 'http://localhost/orders'
const issuer = await createTestIssuer()
const auth = createAuth({ ...issuer.options, publicUrl: 'request', schemes: ['EPOP', 'DPoP', 'Bearer'] })
const app = new Hono().get('/orders', auth.protect({ scope: 'a' }), (c) => c.json(c.get('auth')))

test.each(['EPOP', 'DPoP', 'Bearer'])('makes %s headers that pass', async (scheme) => {
  const headers = await issuer.headers('GET', URL, { scheme, scope: ['a', 'b'], claims: { sub: 'u' } })
  const caller = await (await app.request(URL, { headers })).json()
  expect(caller).toMatchObject({ scheme, scopes: ['a', 'b'], payload: { sub: 'u' } })
})

test('makes callers that fail', async () => {
  const statusOf = async (from, caller) =>
    (await app.request(URL, { headers: await from.headers('GET', URL, caller) })).status
  expect(await statusOf(issuer, {})).toBe(403)
  expect(await statusOf(issuer, { scope: 'a', claims: { exp: 1 } })).toBe(401)
  expect(await statusOf(await createTestIssuer(), { scope: 'a' })).toBe(401)
  await expect(issuer.token({ scopes: 'a' })).rejects.toThrow('"caller.scopes"')
})

test('makes a client, with a key of your choice', async ({ onTestFinished }) => {
  const site = await listen(getRequestListener(app.fetch, { overrideGlobalObjects: false }))
  onTestFinished(site.close)
  const client = await issuer.client({ scope: 'a', keyPair: await generateKeyPair('ES256') })
  expect((await client.fetch(`${site.url}/orders`)).status).toBe(200)
})
