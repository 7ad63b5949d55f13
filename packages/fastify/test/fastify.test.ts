// What only Fastify has. The table and adapters.test.ts hold the rest.
import { createAuth } from '@epop/fastify'
import Fastify from 'fastify'
import { expect, test, vi } from 'vitest'
import { API, dpop, epop, OPTIONS } from '../../../test/support/signer.ts'

const auth = createAuth(OPTIONS)
const client = (request) => ({ client: request.auth?.clientId })

test.each(['onRequest', 'preValidation', 'preHandler'])('guards a route as its %s hook', async (hook) => {
  const handler = vi.fn(client)
  const app = Fastify().get('/orders', { [hook]: auth.protect() }, handler)
  // A slow onSend leaves the reply unsent while Fastify decides whether to go on.
  app.addHook('onSend', () => new Promise((resolve) => setImmediate(resolve)))
  expect((await app.inject({ url: '/orders' })).statusCode).toBe(401)
  expect(handler).not.toHaveBeenCalled()
  expect((await app.inject({ url: '/orders', headers: epop() })).json()).toEqual({ client: 'client-1' })
})

test('lets nobody in when a hook awaits the guard, which takes a callback', async () => {
  const guard = auth.protect()
  const onRequest = async (request, reply) => await guard(request, reply)
  const response = await Fastify().get('/orders', { onRequest }, client).inject({ url: '/orders' })
  expect([response.statusCode, response.json().message]).toEqual([500, expect.stringContaining('hook')])
})

test('a rule that throws nothing is no pass', async () => {
  const onRequest = auth.protect({ authorize: () => Promise.reject() })
  const app = Fastify().get('/orders', { onRequest }, client)
  expect((await app.inject({ url: '/orders', headers: epop() })).statusCode).toBe(500)
})

test('holds a proof to the URL that the client called, before rewriteUrl', async () => {
  const app = Fastify({ rewriteUrl: () => '/orders' }).get('/orders', { onRequest: auth.protect() }, client)
  const statusWith = async (htu) => (await app.inject({ url: '/old', headers: dpop({ htu }) })).statusCode
  expect([await statusWith(`${API}/old`), await statusWith(`${API}/orders`)]).toEqual([200, 401])
})

test("a route's response schema leaves the refusal's body alone", async () => {
  const schema = { response: { 401: { type: 'object', properties: {} } } }
  const app = Fastify().get('/orders', { schema, onRequest: auth.protect() }, client)
  expect((await app.inject({ url: '/orders', headers: epop({ iat: 1 }) })).json().error).toBe('invalid_token')
})
