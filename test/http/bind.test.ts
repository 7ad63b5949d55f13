// `bind` with each framework's own body parsers.
import { once } from 'node:events'
import { setTimeout as sleep } from 'node:timers/promises'
import { gzipSync } from 'node:zlib'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as fastifyAuth } from '@epop/fastify'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { EpopModule, Protect } from '@epop/nestjs'
import { getRequestListener } from '@hono/node-server'
import { bodyParser } from '@koa/bodyparser'
import { Body, Controller, HttpCode, Post } from '@nestjs/common'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Hono as Hono5 } from 'hono5'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import multer from 'multer'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { PROTOCOLS, signedBody } from '../support/bind.ts'
import { textOf } from '../support/http.ts'
import { PLATFORMS, startNest } from '../support/nest.ts'
import { OPTIONS } from '../support/signer.ts'

const RULE = { bind: { body: true, maxBodyBytes: 90_000 } }
const OBSERVED_RULE = { bind: { body: true, maxBodyBytes: 70_000 } }
const JSON_TYPE = { 'content-type': 'application/json' }
const PAYMENT = '{"to":"café","amount":10}'
const FORGED = PAYMENT.replace('10', '99')
const events = []
const OBSERVED = { ...OPTIONS, onEvent: (event) => event.type === 'observed' && events.push(event) }
const LARGE = JSON.stringify({ note: 'é'.repeat(40_000) })

// Each app runs `steps` in order, and answers with the body that its parser gave.
const onExpress = (express) => (steps) => {
  const auth = expressAuth(OBSERVED)
  const made = {
    guard: () => auth.protect(RULE),
    observe: () => auth.observe(OBSERVED_RULE),
    plain: () => auth.protect(),
    hash: () => auth.hashBodies(),
    parser: () => [express.json(), express.raw(), multer().any()],
  }
  return express()
    .use(steps.map((step) => made[step]()))
    .use((req, res) => res.json({ body: req.body, file: req.files?.[0].buffer.toString() }))
    .use((error, _req, res, _next) => res.status(500).send(error.message))
}

const onKoa = (Koa) => (steps) => {
  const auth = koaAuth(OBSERVED)
  const made = {
    guard: () => auth.protect(RULE),
    observe: () => auth.observe(OBSERVED_RULE),
    plain: auth.protect,
    hash: auth.hashBodies,
    parser: bodyParser,
  }
  const app = new Koa().use((ctx, next) =>
    next().catch((error) => Object.assign(ctx, { status: 500, body: error.message })),
  )
  for (const step of steps) app.use(made[step]())
  return app.use((ctx) => Object.assign(ctx, { body: { body: ctx.request.body } })).callback()
}

async function onFastify(steps, protocol) {
  const auth = fastifyAuth(OBSERVED)
  const made = {
    guard: () => auth.protect(RULE),
    observe: () => auth.observe(OBSERVED_RULE),
    plain: auth.protect,
    hash: auth.hashBodies,
  }
  const app = Fastify({ http2: protocol === 'HTTP/2' })
  for (const [at, step] of steps.entries())
    if (step !== 'parser')
      app.addHook(at < steps.indexOf('parser') ? 'onRequest' : 'preHandler', made[step]())
  await app.post('/orders', async (request) => ({ body: request.body })).ready()
  return app.routing
}

const onHono = (App) => (steps) => {
  const auth = honoAuth(OBSERVED)
  const parser = () => (c, next) => c.req.text().then(next)
  const made = {
    guard: () => auth.protect(RULE),
    observe: () => auth.observe(OBSERVED_RULE),
    plain: auth.protect,
    parser,
  }
  const app = new App().onError((error, c) => c.text(error.message, 500))
  for (const step of steps) app.use(made[step]())
  app.post('/orders', async (c) =>
    c.json({ body: c.req.header('content-type') === 'application/json' ? await c.req.json() : null }),
  )
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}

const onNest = (platform) => () => {
  class Orders {
    create(body) {
      return { body }
    }
  }
  Body()(Orders.prototype, 'create', 0)
  const descriptor = Object.getOwnPropertyDescriptor(Orders.prototype, 'create')
  Reflect.decorate([Post('orders'), HttpCode(200), Protect(RULE)], Orders.prototype, 'create', descriptor)
  const controllers = [Reflect.decorate([Controller()], Orders)]
  return startNest(platform, { imports: [EpopModule.forRoot(OPTIONS)], controllers })
}

// Express does not run on Node's HTTP/2 server.
const APPS = [
  ['Express 5', 'HTTP/1.1', onExpress(express5)],
  ['Express 4', 'HTTP/1.1', onExpress(express4)],
  ['Koa 2', 'HTTP/1.1', onKoa(Koa2)],
  ['Hono 5', 'HTTP/1.1', onHono(Hono5)],
  ...PLATFORMS.map((platform) => [platform.name, 'HTTP/1.1', onNest(platform)]),
  ...Object.keys(PROTOCOLS).flatMap((protocol) => [
    ['Koa 3', protocol, onKoa(Koa3)],
    ['Fastify', protocol, onFastify],
    ['Hono 4', protocol, onHono(Hono)],
  ]),
]

describe.each(APPS)('%s over %s', (name, protocol, build) => {
  const [isNest, isHono, isExpress] = ['Nest', 'Hono', 'Express'].map((start) => name.startsWith(start))
  let site
  beforeAll(async () => {
    site = await PROTOCOLS[protocol]()
  })
  afterAll(() => site.close())
  const parsed = ({ status, text }) => (status === 200 ? JSON.parse(text).body : status)

  const ORDERS = [
    ['guard', 'parser'],
    ['plain', 'guard', 'parser'],
    ['guard', 'parser', 'guard'],
    ['hash', 'parser', 'guard'],
    ['hash', 'plain', 'parser', 'guard', 'guard'],
    ['hash', 'guard', 'parser'],
  ].filter((steps, at) => (isNest ? at === 0 : !(isHono && steps.includes('hash'))))

  describe.each(ORDERS.map((steps) => [steps.join(', '), steps]))('%s', (_, steps) => {
    beforeAll(async () => {
      site.handler = await build(steps, protocol)
    })

    test.each(['EPOP', 'DPoP'])('%s: the handler gets the signed body and no other', async (scheme) => {
      const headers = () => signedBody(PAYMENT, JSON_TYPE, { scheme })
      expect(parsed(await site.post(headers(), PAYMENT))).toEqual(JSON.parse(PAYMENT))
      expect(parsed(await site.post(headers(), FORGED))).toBe(401)
    })

    test('a body in many parts', async () => {
      const bytes = Buffer.from(LARGE)
      const length = protocol === 'HTTP/2' && { 'content-length': bytes.length }
      const { stream, response } = site.open({ ...signedBody(bytes, JSON_TYPE), ...length })
      stream.write(bytes.subarray(0, 10))
      await sleep(5)
      stream.end(bytes.subarray(10))
      expect(JSON.stringify(parsed(await response)) === LARGE).toBe(true)
    })

    test('an empty body, with a length or without, at once or late', async () => {
      const type = name.startsWith('Koa') ? JSON_TYPE : { 'content-type': 'text/plain' }
      expect((await site.post(signedBody('', type), '')).status).toBe(200)
      for (const isLate of [false, true]) {
        const { stream, response } = site.open(signedBody('', type))
        if (isLate) await sleep(10)
        stream.end()
        expect((await response).status).toBe(200)
      }
      expect((await site.post(signedBody(PAYMENT, type), '')).status).toBe(401)
    })

    test('a body over the limit gets 413', async () => {
      const body = JSON.stringify({ note: 'a'.repeat(90_000) })
      const { stream, response } = site.open(signedBody(body, JSON_TYPE))
      stream.end(body)
      expect((await response).status).toBe(413)
    })

    if (isExpress || name.startsWith('Koa') || name === 'Nest on Express')
      test('gzip is hashed as it was sent', async () => {
        const [body, encoding] = [gzipSync(PAYMENT), { ...JSON_TYPE, 'content-encoding': 'gzip' }]
        expect(parsed(await site.post(signedBody(body, encoding), body))).toEqual(JSON.parse(PAYMENT))
        expect(parsed(await site.post(signedBody(PAYMENT, encoding), body))).toBe(401)
      })

    if (isExpress)
      test('raw and multipart bodies', async () => {
        const raw = Buffer.from([0, 255, 128])
        const rawType = { 'content-type': 'application/octet-stream' }
        expect(parsed(await site.post(signedBody(raw, rawType), raw))).toEqual(raw.toJSON())
        const form = new FormData()
        form.set('invoice', new Blob(['pay 10']), 'invoice.txt')
        const encoded = new Response(form)
        const [type, body] = [Object.fromEntries(encoded.headers), await encoded.text()]
        expect(JSON.parse((await site.post(signedBody(body, type), body)).text).file).toBe('pay 10')
        expect((await site.post(signedBody(body, type), body.replace('pay 10', 'pay 99'))).status).toBe(401)
      })
  })

  if (isNest) return

  test('a parser before the guard is an error that names the fix', async () => {
    site.handler = await build(['parser', 'guard'], protocol)
    const { status, text } = await site.post(signedBody(PAYMENT, JSON_TYPE), PAYMENT)
    expect(status).toBe(500)
    expect(text).toContain(isHono ? 'put the guard before' : 'auth.hashBodies()')
  })

  test('401 and 413 do not wait for the end of the body', async () => {
    site.handler = await build(['guard', 'parser'], protocol)
    for (const [headers, sent, status] of [
      [signedBody(PAYMENT, JSON_TYPE, { ntk: 'a.b.c' }), '{', 401],
      [{ ...signedBody(PAYMENT, JSON_TYPE), 'content-length': '90001' }, '{', 413],
      [signedBody(PAYMENT, JSON_TYPE), 'a'.repeat(90_001), 413],
    ]) {
      const { stream, response } = site.open(headers)
      stream.write(sent)
      expect((await response).status).toBe(status)
      stream.destroy()
    }
  })

  describe('an observer', () => {
    async function send(steps, signedText, sentText, { isSlow = false } = {}) {
      site.handler = await build(steps, protocol)
      events.length = 0
      const bytes = Buffer.from(sentText)
      const length = protocol === 'HTTP/2' && { 'content-length': bytes.length }
      const { stream, response } = site.open({ ...signedBody(signedText, JSON_TYPE), ...length })
      stream.write(bytes.subarray(0, 5))
      if (isSlow) await vi.waitUntil(() => events.length, { interval: 5, timeout: 20_000 })
      stream.end(bytes.subarray(5))
      const body = JSON.stringify(parsed(await response))
      return [events[0].reason, body === sentText ? 'whole' : body.slice(0, 20)]
    }

    test.each([
      ['the signed body', PAYMENT, PAYMENT, undefined],
      ['another body', PAYMENT, FORGED, 'body_mismatch'],
      ['a body over its limit', LARGE, LARGE, 'body_too_large'],
    ])('reports %s, and leaves it whole', async (_, signedText, sentText, reason) => {
      const chains = [['observe', 'parser'], ...(isHono ? [] : [['hash', 'parser', 'observe']])]
      // On a busy machine, the observer may time out.
      for (const steps of chains)
        await expect
          .poll(() => send(steps, signedText, sentText), { timeout: 20_000 })
          .toEqual([reason, 'whole'])
    })

    test('does not wait for a slow body, and does not sway a later guard', async () => {
      const chains = [['observe', 'guard', 'parser']]
      if (!isHono)
        chains.push(['hash', 'observe', 'parser', 'guard'], ['observe', 'hash', 'plain', 'parser', 'guard'])
      for (const steps of chains) {
        expect(await send(steps, PAYMENT, PAYMENT, { isSlow: true })).toEqual(['observer_timeout', 'whole'])
        expect((await send(steps, PAYMENT, PAYMENT))[1]).toBe('whole')
        expect((await send(steps, LARGE, LARGE))[1]).toBe('whole')
        expect((await send(steps, '', PAYMENT))[1]).toBe('401')
      }
      expect(await send(chains[isHono ? 0 : 1], '', PAYMENT, { isSlow: true })).toEqual([
        'observer_timeout',
        '401',
      ])
    })
  })

  test('Expect: 100-continue', async () => {
    site.handler = await build(['guard', 'parser'], protocol)
    const length = { 'content-length': String(Buffer.byteLength(PAYMENT)) }
    const { stream, response } = site.open({
      ...signedBody(PAYMENT, JSON_TYPE),
      ...length,
      expect: '100-continue',
    })
    await once(stream, 'continue')
    stream.end(PAYMENT)
    expect(parsed(await response)).toEqual(JSON.parse(PAYMENT))
  })
})

test.each([PAYMENT, LARGE])("an observer leaves the body in Node's request under Hono (%#)", async (body) => {
  const site = await PROTOCOLS['HTTP/1.1']()
  const app = new Hono()
    .use(honoAuth(OBSERVED).observe(OBSERVED_RULE))
    .post('/orders', async (c) => c.text(await textOf(c.env.incoming)))
  site.handler = getRequestListener(app.fetch, { overrideGlobalObjects: false })
  const { stream, response } = site.open(signedBody(body))
  stream.end(body)
  const { text } = await response
  await site.close()
  expect(text).toBe(body)
})

test("Fastify's inject", async () => {
  const onRequest = fastifyAuth(OPTIONS).protect(RULE)
  const app = Fastify().post('/orders', { onRequest }, async (request) => request.body)
  const inject = (payload) =>
    app.inject({ method: 'POST', url: '/orders', headers: signedBody(PAYMENT, JSON_TYPE), payload })
  expect((await inject(PAYMENT)).body).toBe(PAYMENT)
  expect((await inject(FORGED)).statusCode).toBe(401)
})

test.each([expressAuth, koaAuth, fastifyAuth])('hashBodies must be called', (createAuth) => {
  expect(() => createAuth(OPTIONS).hashBodies({}, {})).toThrow('use auth.hashBodies()')
})
