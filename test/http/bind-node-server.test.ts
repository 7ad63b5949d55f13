// On @hono/node-server, a guard looks at Node's stream. It must still hash the bytes that the handler gets.
import { once } from 'node:events'
import { Readable } from 'node:stream'
import { setTimeout as sleep } from 'node:timers/promises'
import { createAuth as fetchAuth } from '@epop/fetch'
import { createAuth as honoAuth } from '@epop/hono'
import { getRequestListener as listener2 } from '@hono/node-server'
import { Hono } from 'hono'
import { bodyLimit } from 'hono/body-limit'
import { getRequestListener as listener1 } from 'hono-node-server1'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { PROTOCOLS, signedBody } from '../support/bind.ts'
import { send, textOf } from '../support/http.ts'
import { OPTIONS } from '../support/signer.ts'

const RULE = { bind: { body: true } }
const LARGE = 'a'.repeat(200_000)
const events = []
const OBSERVED = { ...OPTIONS, onEvent: (event) => event.type === 'observed' && events.push(event.reason) }
const auth = honoAuth(OBSERVED)
const echo = async (c) => c.text(await c.req.text())

describe.each([
  [1, 'HTTP/1.1', listener1],
  [2, 'HTTP/1.1', listener2],
  [2, 'HTTP/2', listener2],
])('@hono/node-server %i over %s', (_, protocol, getRequestListener) => {
  let site
  beforeAll(async () => {
    site = await PROTOCOLS[protocol]()
  })
  afterAll(() => site.close())

  function serve(fetch, prepare?) {
    const listener = getRequestListener(fetch, { overrideGlobalObjects: false })
    site.handler = async (req, res) => {
      await prepare?.(req)
      listener(req, res)
    }
  }
  const route = (...steps) => new Hono().all('/orders', ...steps).fetch
  async function post(signedText, sentText, headers?) {
    const { status, text } = await site.post(signedBody(signedText, headers), sentText)
    return status === 200 ? text : status
  }

  test.each([
    ['protect', 'moves the body to rawBody', (incoming) => incoming.rawBody.toString()],
    [
      'observe',
      "leaves the body in Node's request",
      (incoming) => !('rawBody' in incoming) && textOf(incoming),
    ],
  ])('%s %s', async (kind, _, read) => {
    const handlers = [
      route(auth[kind](RULE), async (c) => c.text(await read(c.env.incoming))),
      fetchAuth(OBSERVED)[kind](RULE, async (...args) => new Response(await read(args.at(-1).incoming))),
    ]
    for (const handler of handlers) {
      serve(handler)
      for (const body of ['pay', LARGE]) expect((await post(body, body)) === body).toBe(true)
    }
  })

  if (protocol === 'HTTP/2')
    test('a client that is slow to read gets the whole of a long response', async () => {
      serve(route(auth.protect(RULE), async (c) => c.text((await c.req.text()).repeat(1_000_000))))
      const { stream, response } = site.open(signedBody('pay'))
      stream.once('response', () => {
        stream.pause()
        setTimeout(() => stream.resume(), 50)
      })
      stream.end('pay')
      expect((await response).text.length).toBe(3_000_000)
    })

  test.each([
    ['c.req.arrayBuffer()', async (c) => Buffer.from(await c.req.arrayBuffer()).toString()],
    ['c.req.formData()', async (c) => `to=${(await c.req.formData()).get('to')}`],
    ['c.req.parseBody()', async (c) => `to=${(await c.req.parseBody()).to}`],
    ['c.req.raw.body', (c) => new Response(c.req.raw.body).text()],
    ['c.req.raw.clone()', (c) => c.req.raw.clone().text()],
  ])('the handler reads %s', async (_, read) => {
    serve(route(auth.protect(RULE), async (c) => c.text(await read(c))))
    const type = { 'content-type': 'application/x-www-form-urlencoded' }
    for (const body of ['to=ann', `to=${LARGE}`]) expect((await post(body, body, type)) === body).toBe(true)
    expect(await post('to=ann', 'to=bob', type)).toBe(401)
  })

  test.each([
    ['bodyLimit', bodyLimit({ maxSize: 2 ** 20 })],
    ['a clone', (c, next) => c.req.raw.clone().text().then(next)],
    ['a pause', (c, next) => c.env.incoming.pause() && next()],
    ['a listener', (c, next) => c.env.incoming.prependListener('data', () => {}) && next()],
  ])('%s may come before the guard', async (_, middleware) => {
    serve(route(middleware, auth.protect(RULE), echo))
    for (const body of ['pay', LARGE]) expect((await post(body, body)) === body).toBe(true)
    expect(await post('pay', 'pax')).toBe(401)
  })

  test.each([
    [
      'the client has left',
      (c, stream) => stream.destroy(new Error('gone')) && once(c.env.outgoing, 'close'),
    ],
    ['the response has ended', (c) => once(c.env.outgoing, 'close').then(() => sleep(20))],
  ])('the handler gets the signed body although %s', async (when, wait) => {
    for (const body of ['pay', LARGE]) {
      const read = new Promise((resolve) => {
        async function handler(c) {
          const reading = wait(c, stream).then(() => c.req.text())
          resolve(reading)
          if (when === 'the client has left') await reading
          return c.body(null, 202)
        }
        serve(route(auth.protect(RULE), handler))
      })
      const { stream } = site.open(signedBody(body))
      stream.end(body)
      expect((await read) === body).toBe(true)
    }
  })

  test("the body stays out of a log of Node's request, and the application may set rawBody", async () => {
    serve(
      route(auth.protect(RULE), (c) => {
        const isListed = Object.keys(c.env.incoming).includes('rawBody')
        c.env.incoming.rawBody = 'replaced'
        return c.json([isListed, delete c.env.incoming.rawBody])
      }),
    )
    expect(await post('pay', 'pay')).toBe('[false,true]')
  })

  test.each([
    ['read', (req) => textOf(req)],
    ['decoded', (req) => req.setEncoding('utf8')],
  ])("Node's request that was %s first is an error, never a pass", async (_, prepare) => {
    const app = new Hono().onError((error, c) => c.text(error.message, 500)).use(auth.protect(RULE), echo)
    serve(app.fetch, prepare)
    for (const signedText of ['', 'pay', '\0\0\0']) {
      const { stream, response } = site.open(signedBody(signedText))
      stream.end('pay')
      expect((await response).text).toContain('put the guard before')
    }
  })

  test.each([
    ['an unset rawBody', (req) => Object.assign(req, { rawBody: undefined })],
    ['an encoding', (req) => req.setEncoding('utf8')],
  ])("an observer leaves the body in Node's request with %s", async (_, prepare) => {
    const handler = async (c) => c.text((await c.env.incoming.toArray()).join(''))
    serve(route(auth.observe(RULE), handler), prepare)
    expect(await post('pay', 'pay')).toBe('pay')
  })

  test('the handler gets memory of its own, and no empty chunk', async () => {
    async function handler(c) {
      const chunks = await Readable.fromWeb(c.req.raw.body, { objectMode: true }).toArray()
      return c.json(chunks.map((chunk) => chunk.buffer.byteLength))
    }
    serve(route(auth.protect(RULE), handler))
    expect([await post('pay', 'pay'), await post('', '')]).toEqual(['[3]', '[]'])
  })

  test('an observer after the parser uses the hash of the guard before it', async () => {
    serve(route(auth.protect(RULE), (c, next) => c.req.text().then(next), auth.observe(RULE), echo))
    for (const body of ['pay', '']) {
      const observe = async () => [await post(body, body), events.at(-1)]
      await expect.poll(observe, { timeout: 20_000 }).toEqual([body, undefined])
    }
  })

  test('a body over one limit stays whole for a rule whose limit it just meets', async () => {
    async function handler(c) {
      const check = (maxBodyBytes) =>
        auth.verifier.authorize(c.get('auth'), { bind: { body: true, maxBodyBytes } })
      return c.json([(await check(2)).status, (await check(8)).ok, await c.req.text()])
    }
    serve(route(auth.protect(), handler))
    const { stream, response } = site.open(signedBody('pay more'))
    stream.end('pay more')
    expect(JSON.parse((await response).text)).toEqual([413, true, 'pay more'])
  })

  test.each([[[]], [[bodyLimit({ maxSize: 2 ** 30 })]]])(
    'a 413 closes an HTTP/1.1 connection, so that the rest is not read (%#)',
    async (middleware) => {
      serve(route(...middleware, auth.protect(RULE), echo))
      const { stream, response } = site.open({ ...signedBody('pay'), 'content-length': String(2 ** 20 + 1) })
      const { status, headers } = await response
      stream.destroy()
      expect([status, headers.connection]).toEqual([413, protocol === 'HTTP/2' ? undefined : 'close'])
    },
  )

  describe.each([
    [
      'a request that middleware has replaced',
      (check) =>
        serve(
          route(
            (c, next) => {
              c.req.raw = new Request(c.req.url, {
                method: 'POST',
                headers: c.req.header(),
                body: Buffer.from('pax'),
              })
              return next()
            },
            check,
            echo,
          ),
        ),
    ],
    [
      'a request to another app, with the same env',
      (check) => {
        const inner = new Hono().post('/orders', check, echo)
        serve(
          route((c) =>
            inner.request(
              '/orders',
              { method: 'POST', headers: c.req.header(), body: Buffer.from('pax') },
              c.env,
            ),
          ),
        )
      },
    ],
    ['rawBody', (check) => serve(route(check, echo), (req) => (req.rawBody = Buffer.from('pax')))],
  ])('where the handler reads %s', (_, start) => {
    test('the guard hashes that body', async () => {
      start(auth.protect(RULE))
      expect(await post('pay', 'pay')).toBe(401)
      expect(await post('pax', 'pay')).toBe('pax')
    })

    test('and so does an observer', async () => {
      start(auth.observe(RULE))
      // On a busy machine, the observer may time out.
      const observe = async () => [await post('pay', 'pay'), events.at(-1)]
      await expect.poll(observe, { timeout: 20_000 }).toEqual(['pax', 'body_mismatch'])
    })
  })

  if (protocol === 'HTTP/1.1')
    test.each(['GET', 'HEAD', 'TRACE'])(
      'a %s with a body is refused, since its handler would get none',
      async (method) => {
        serve(route(auth.protect(RULE), echo))
        async function statusWith(body) {
          const signed = signedBody(body, {}, { scheme: 'DPoP', htm: method })
          const headers = { ...signed, 'content-length': String(body.length) }
          return (await send(site.port, { method, headers, body })).status
        }
        expect([await statusWith(''), await statusWith('pay')]).toEqual([200, 401])
      },
    )
})
