// `bind` behind the adapters that turn a Lambda event into a framework's request.
import serverlessExpress from '@codegenie/serverless-express'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { bodyParser } from '@koa/bodyparser'
import express from 'express'
import { Hono } from 'hono'
import { handle } from 'hono/aws-lambda'
import Koa from 'koa'
import serverless from 'serverless-http'
import { describe, expect, test } from 'vitest'
import { signedBody } from '../support/bind.ts'
import { OPTIONS } from '../support/signer.ts'

const RULE = { bind: { body: true, maxBodyBytes: 100 } }
const PAYMENT = '{"to":"café"}'

function onExpress(isParserFirst) {
  const auth = expressAuth(OPTIONS)
  const steps = isParserFirst
    ? [auth.hashBodies(), express.json(), auth.protect(RULE)]
    : [auth.protect(RULE), express.json()]
  // After any asynchronous middleware, serverless-express makes the parser skip the body and leaves a Buffer.
  return express().use(steps, ({ body = {} }, res) => res.send(Buffer.isBuffer(body) ? String(body) : body))
}

const onKoa = new Koa()
  .use(koaAuth(OPTIONS).protect(RULE))
  .use(bodyParser())
  .use((ctx) => Object.assign(ctx, { body: ctx.request.body }))
const onHono = new Hono().post('/orders', honoAuth(OPTIONS).protect(RULE), async (c) =>
  c.text(await c.req.text()),
)

describe.each([
  ['Express on serverless-http', serverless(onExpress(false))],
  ['Express on serverless-http, parser first', serverless(onExpress(true))],
  ['Express on serverless-express', serverlessExpress({ app: onExpress(false) })],
  ['Express on serverless-express, parser first', serverlessExpress({ app: onExpress(true) })],
  ['Koa on serverless-http', serverless(onKoa)],
  ['Hono', handle(onHono)],
])('%s', (_, lambda) => {
  const invoke = (signedText, body, { isBase64Encoded = false, ...headers } = {}) =>
    lambda(
      {
        version: '2.0',
        routeKey: '$default',
        rawPath: '/orders',
        rawQueryString: '',
        headers: { ...signedBody(signedText, { 'content-type': 'application/json' }), ...headers },
        requestContext: {
          stage: '$default',
          domainName: 'api.example.com',
          http: { method: 'POST', path: '/orders', sourceIp: '127.0.0.1' },
        },
        body: isBase64Encoded ? Buffer.from(body).toString('base64') : body,
        isBase64Encoded,
      },
      {},
    )

  test('the handler gets the signed body, from text or base64', async () => {
    for (const isBase64Encoded of [false, true])
      expect(await invoke(PAYMENT, PAYMENT, { isBase64Encoded })).toMatchObject({
        statusCode: 200,
        body: PAYMENT,
      })
    expect((await invoke('', undefined)).statusCode).toBe(200)
  })

  test('another body is refused, whatever Content-Length says', async () => {
    expect((await invoke(PAYMENT, '{"to":"thief"}')).statusCode).toBe(401)
    expect([400, 401]).toContain((await invoke('', PAYMENT, { 'content-length': '0' })).statusCode)
    const large = JSON.stringify({ note: 'a'.repeat(100) })
    expect((await invoke(large, large)).statusCode).toBe(413)
  })
})
