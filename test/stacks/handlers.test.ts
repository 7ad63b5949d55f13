// The recipes of docs/frameworks.md and the examples, run as they stand.
import { createVerifier } from '@epop/core'
import { createAuth } from '@epop/hono'
import { createTestIssuer } from '@epop/testing'
import { createTRPCClient, httpBatchLink } from '@trpc/client'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import mount from 'koa-mount'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { createApp } from '../../examples/fastify/app.ts'
import { createModule } from '../../examples/nestjs/app.ts'
import { listen, send } from '../support/http.ts'
import { PLATFORMS, startNest } from '../support/nest.ts'
import { serveRecipe } from '../support/recipe.ts'
import { API, epop, OPTIONS, token } from '../support/signer.ts'

const PAGE = 'docs/frameworks.md'
const SCHEMES = ['EPOP', 'DPoP']

test.each([
  ['Express', 'server', '/users', 404],
  ['Koa', 'server', '/users', 404],
  ['Hono', 'server', '/users', 404],
  ['Fastify', 'app', '/users', 403],
  ['NestJS', 'app', '/health', 200],
])('the %s recipe', async (heading, closable, path, status) => {
  const changes = {
    // These four give the addresses the form that `serveRecipe` replaces.
    'http://127.0.0.1:9400': 'https://login.example.com',
    'http://127.0.0.1:3000': 'https://api.example.com',
    "3000, '127.0.0.1'": '3000',
    ", host: '127.0.0.1'": '',
    'create(AppModule)': 'create(AppModule, { logger: false })',
    // The test must wait for the app, and close it.
    'await app.listen(3000)\n}\nbootstrap()':
      'await app.listen(3000)\nreturn app\n}\nconst app = await bootstrap()',
  }
  const { url, issuer } = await serveRecipe(PAGE, heading, closable, changes)
  const client = await issuer.client({ scope: 'orders:read' })
  expect(await (await client.fetch(`${url}/orders`)).json()).toEqual({ user: 'test-user' })
  expect((await client.fetch(url + path)).status).toBe(status)
  expect((await fetch(`${url}/orders`)).status).toBe(401)
  expect((await (await fetch(`${url}/.well-known/oauth-protected-resource`)).json()).resource).toBe(url)
})

test("Hono's mount() hides its prefix from a guard, unless publicUrl has it", async () => {
  const issuer = await createTestIssuer({ audience: API })
  async function statusOf(publicUrl, signedPath) {
    const auth = createAuth({ ...issuer.options, publicUrl })
    const mounted = new Hono().get('/orders', auth.protect(), (c) => c.text('ok'))
    const headers = await issuer.headers('GET', API + signedPath)
    return (await new Hono().mount('/v1', mounted.fetch).request(`${API}/v1/orders`, { headers })).status
  }
  expect([await statusOf(API, '/v1/orders'), await statusOf(API, '/orders')]).toEqual([401, 200])
  expect([await statusOf(`${API}/v1`, '/v1/orders'), await statusOf(`${API}/v1`, '/orders')]).toEqual([
    200, 401,
  ])
})

test('the GraphQL recipe spends one proof on many fields, each with its own rule', async () => {
  const { url, issuer } = await serveRecipe(PAGE, 'GraphQL', 'server')
  const ask = (credential) =>
    fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...credential },
      body: JSON.stringify({ query: '{ version me again: me users }' }),
    })
  for (const scheme of SCHEMES) {
    const credential = await issuer.headers('POST', `${url}/graphql`, { scheme, scope: 'profile' })
    expect(await (await ask(credential)).json()).toMatchObject({
      data: { version: 1, me: 'test-user', again: 'test-user', users: null },
      errors: [{ path: ['users'], extensions: { code: 'FORBIDDEN' } }],
    })
    const replay = await ask(credential)
    expect([replay.status, replay.headers.has('www-authenticate')]).toEqual([401, true])
  }
  expect((await (await ask()).json()).data).toEqual({ version: 1, me: null, again: null, users: null })
})

test('the tRPC recipe spends one proof on a batch, whose calls each have their own rule', async () => {
  const { url, issuer } = await serveRecipe(PAGE, 'tRPC', 'server')
  async function batch(send) {
    const fetch = vi.fn(send)
    const { me, users } = createTRPCClient({ links: [httpBatchLink({ url: `${url}/trpc`, fetch })] })
    const calls = [me.query({ note: 'a b,c' }), me.query(), users.query()]
    const answers = await Promise.all(calls.map((call) => call.catch((error) => error.data.code)))
    expect(fetch).toHaveBeenCalledOnce()
    return answers
  }
  for (const scheme of SCHEMES) {
    const client = await issuer.client({ scheme, scope: 'profile' })
    expect(await batch(client.fetch)).toEqual(['test-user', 'test-user', 'FORBIDDEN'])
  }
  expect(await batch(fetch)).toEqual(Array(3).fill('UNAUTHORIZED'))
})

test('the recipe for a handler under a mounted router', async () => {
  const { url, issuer } = await serveRecipe(PAGE, 'Verifying inside a handler', 'server')
  const call = async (path, scope) =>
    fetch(`${url}/v1/orders`, { headers: await issuer.headers('GET', url + path, { scope }) })
  expect(await (await call('/v1/orders', 'orders:read')).json()).toEqual({
    user: 'test-user',
    isAdmin: false,
  })
  expect((await (await call('/v1/orders', 'orders:read admin')).json()).isAdmin).toBe(true)
  expect((await call('/orders', 'orders:read')).status).toBe(401)
})

describe('verifyRequest under a prefix', () => {
  const verifier = createVerifier(OPTIONS)
  async function twice(request) {
    const results = [await verifier.verifyRequest(request), await verifier.verifyRequest(request)]
    return results.map((result) => result.reason ?? 'ok').join()
  }
  const overHttp = (handler) => async (headers) => {
    const site = await listen(handler)
    onTestFinished(site.close)
    return (await send(site.port, { path: '/v1/orders', headers })).text
  }
  const koa = new Koa().use(
    mount('/v1', async (ctx) => Object.assign(ctx, { body: await twice(ctx.request) })),
  )
  const fastify = Fastify().register(async (inner) => void inner.get('/orders', twice), { prefix: '/v1' })
  const hono = new Hono().basePath('/v1').get('/orders', async (c) => c.text(await twice(c.req.raw)))

  test.each([
    ['Express', overHttp(express().use('/v1', async (req, res) => res.send(await twice(req))))],
    ['Koa', overHttp(koa.callback())],
    ['Fastify', async (headers) => (await fastify.inject({ url: '/v1/orders', headers })).body],
    ['Hono', async (headers) => (await hono.request('/v1/orders', { headers })).text()],
  ])('counts the whole path in %s, and a second call is a replay', async (_name, call) => {
    expect(await call(epop({ rctx: { res: `${API}/v1/orders`, method: 'GET' } }))).toBe('ok,replayed')
    expect(await call(epop())).toBe('res_mismatch,res_mismatch')
  })
})

test.each([
  ['Fastify', async () => (await createApp(OPTIONS).ready()).routing],
  ...PLATFORMS.map((each) => [each.name, () => startNest(each, { imports: [createModule(OPTIONS)] })]),
])('the example for %s binds a payment to its idempotency key', async (_name, start) => {
  const site = await listen(await start())
  onTestFinished(site.close)
  const rctx = { res: `${API}/payments`, method: 'POST', id: 'p-1' }
  const pay = (key) => {
    const credential = epop({ ntk: token({ scope: 'payments:write' }), rctx })
    const headers = { ...credential, 'idempotency-key': key, 'content-type': 'application/json' }
    return send(site.port, { method: 'POST', path: '/payments', headers, body: '{}' })
  }
  expect(await pay('p-1')).toMatchObject({ status: 201, text: '{"id":"p-1"}' })
  expect((await pay('p-2')).status).toBe(401)
  expect(JSON.parse((await send(site.port, { headers: epop() })).text).client).toBe('client-1')
})
