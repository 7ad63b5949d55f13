// Compiled under `strict` and then run: each framework, with no cast.
import assert from 'node:assert/strict'
import { once } from 'node:events'
import { createServer, type RequestListener } from 'node:http'
import { createVerifier } from '@epop/core'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as fastifyAuth } from '@epop/fastify'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { redisReplayStore } from '@epop/redis'
import { createTestIssuer } from '@epop/testing'
import express from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Redis } from 'ioredis'
import Koa from 'koa'

const issuer = await createTestIssuer()
const verifier = createVerifier({ ...issuer.options, publicUrl: 'https://api.test' })
const headers = () => issuer.headers('GET', 'https://api.test/orders/7', { id: 'k' })

async function call(handler: RequestListener): Promise<string> {
  const server = createServer(handler).listen(0, '127.0.0.1')
  await once(server, 'listening')
  const address = server.address()
  assert(typeof address === 'object' && address)
  return (await fetch(`http://127.0.0.1:${address.port}/orders/7`, { headers: await headers() })).text()
}

const guard = expressAuth(verifier).protect({ rctx: { id: (req) => req.get('x-id') ?? 'k' } })
const onExpress = express().get('/orders/:id', guard, (req, res) => {
  const id: string = req.params.id
  // @ts-expect-error: `auth` has a real type
  req.auth?.misspelt
  res.send(`${req.auth?.payload.sub} ${id}`)
})
assert.equal(await call(onExpress), 'test-user 7')

type Search = express.Request<{ id: string }, string, { note: string }, { page: number }>
express().post(
  '/orders/:id',
  expressAuth(verifier).protect({ rctx: { id: (req) => req.params.id } }),
  expressAuth(verifier).protect({
    authorize: (auth, req: express.Request<{ id: string }>) => auth.payload.sub === req.params.id,
  }),
  (req: Search, res: express.Response<string>) => void res.send(req.body.note + req.query.page),
)

const onKoa = new Koa()
  .use(koaAuth(verifier).protect({ rctx: { id: (ctx) => ctx.get('x-id') || 'k' } }))
  .use((ctx) => {
    // @ts-expect-error: `auth` has a real type
    ctx.state.auth?.misspelt
    ctx.body = ctx.state.auth?.clientId
  })
assert.equal(await call(onKoa.callback()), 'test-client')

const honoGuard = honoAuth(verifier).protect({ rctx: { id: (c) => c.req.header('x-id') ?? 'k' } })
const onHono = new Hono().get('/orders/:id', honoGuard, (c) => {
  const id: string = c.req.param('id')
  // @ts-expect-error: `auth` has a real type
  c.get('auth')?.misspelt
  return c.text(`${c.get('auth')?.scheme} ${id}`)
})
assert.equal(await (await onHono.request('/orders/7', { headers: await headers() })).text(), 'EPOP 7')

type Order = { Params: { id: string }; Headers: { 'x-id'?: string } }
const onRequest = fastifyAuth(verifier).protect<Order>({
  rctx: { id: ({ headers }) => headers['x-id'] ?? 'k' },
})
const onFastify = Fastify().get<Order>('/orders/:id', { onRequest }, (request) => {
  // @ts-expect-error: `auth` has a real type
  request.auth?.misspelt
  return `${request.auth?.scheme} ${request.params.id}`
})
assert.equal((await onFastify.inject({ url: '/orders/7', headers: await headers() })).body, 'EPOP 7')

assert.equal(typeof redisReplayStore(new Redis({ lazyConnect: true })).claim, 'function')
process.exit()
