import serverlessExpress from '@codegenie/serverless-express'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { createTestIssuer } from '@epop/testing'
import express from 'express'
import { Hono } from 'hono'
import { handle } from 'hono/aws-lambda'
import Koa from 'koa'
import serverless from 'serverless-http'
import { describe, expect, onTestFinished, test } from 'vitest'
import { blockOf, runBlock, serveIssuer } from '../support/recipe.ts'
import { hasRedis, startRedis } from '../support/redis.ts'
import { startGateway } from './gateway.ts'

const issuer = await createTestIssuer()
const QUERIES = [
  '',
  '?ids=1,2',
  '?q=green+tea',
  '?q=green%20tea',
  '?a=1&b=2&a=3',
  '?q=caf%C3%A9%2B%26',
  '?flag',
]

const GATEWAYS = [
  { name: 'REST, no stage', payload: '1.0', isRest: true },
  { name: 'REST, a stage that is stripped', payload: '1.0', isRest: true, called: '/prod' },
  ...['1.0', '2.0'].flatMap((payload) => [
    { name: `HTTP ${payload}, no stage`, payload },
    { name: `HTTP ${payload}, a stage that is kept`, payload, called: '/prod', passed: '/prod' },
    { name: `HTTP ${payload}, a stage that is added`, payload, passed: '/prod' },
  ]),
]

function onExpress(options, prefix) {
  const auth = expressAuth(options)
  const router = express
    .Router()
    .get(['/orders', '/users/:id'], auth.protect(), (req, res) => res.send(req.auth.scheme))
  return express()
    .use(auth.metadata())
    .use(prefix || '/', router)
}

function onHono(options, prefix) {
  const auth = honoAuth(options)
  return new Hono()
    .use(auth.metadata())
    .on('GET', [`${prefix}/orders`, `${prefix}/users/:id`], auth.protect(), (c) =>
      c.text(c.get('auth').scheme),
    )
}

function onKoa(options) {
  const auth = koaAuth(options)
  return new Koa()
    .use(auth.metadata())
    .use(auth.protect())
    .use((ctx) => Object.assign(ctx, { body: ctx.state.auth.scheme }))
}

const ADAPTERS = [
  { name: "Hono's adapter", wrap: (...app) => handle(onHono(...app)) },
  { name: 'serverless-http on Express', wrap: (...app) => serverless(onExpress(...app)) },
  { name: 'serverless-http on Koa', wrap: (...app) => serverless(onKoa(...app)) },
  {
    name: 'serverless-http with basePath',
    wrap: (...app) => serverless(onExpress(...app), { basePath: '/prod' }),
    stripsStageOf: ['1.0', '2.0'],
  },
  {
    name: 'serverless-express',
    wrap: (...app) => serverlessExpress({ app: onExpress(...app) }),
    stripsStageOf: ['1.0'],
  },
]

describe.each(ADAPTERS)('$name', ({ wrap, stripsStageOf = [] }) => {
  async function serve(setup, more?) {
    const gateway = await startGateway(setup)
    onTestFinished(gateway.close)
    const base = gateway.url + (setup.called ?? '')
    const seen = stripsStageOf.includes(setup.payload) ? undefined : setup.passed
    const reasons = []
    const onEvent = ({ reason }) => reason && reasons.push(reason)
    gateway.lambda = wrap(
      { ...issuer.options, publicUrl: base, localPrefix: seen, onEvent, ...more },
      seen ?? '',
    )
    return { origin: gateway.url, base, reasons }
  }

  test.each(GATEWAYS)('$name', async (setup) => {
    const { origin, base, reasons } = await serve(setup)
    for (const scheme of ['EPOP', 'DPoP']) {
      const client = await issuer.client({ scheme })
      for (const query of scheme === 'EPOP' ? QUERIES : ['?ids=1,2'])
        expect(await (await client.fetch(`${base}/orders${query}`)).text(), query).toBe(scheme)
    }

    const signedFor = async (url) => ({ headers: await issuer.headers('GET', url) })
    const once = await signedFor(`${base}/orders`)
    await fetch(`${base}/orders`, once)
    await fetch(`${base}/orders`, once)
    await fetch(`${base}/orders?ids=1,3`, await signedFor(`${base}/orders?ids=1,2`))
    await fetch(`${base}/orders?q=a+b`, await signedFor(`${base}/orders?q=a%2Bb`))
    await fetch(`${base}/orders`, await signedFor(`${origin}${setup.called ? '' : '/prod'}/orders`))
    expect(reasons).toEqual(['replayed', 'res_mismatch', 'res_mismatch', 'res_mismatch'])

    const { headers } = await fetch(`${base}/orders`)
    const challenge = headers.get(setup.isRest ? 'x-amzn-remapped-www-authenticate' : 'www-authenticate')
    expect(headers.get('access-control-expose-headers')).toContain('x-amzn-Remapped-WWW-Authenticate')
    const [, pointer] = /resource_metadata="([^"]+)"/.exec(challenge)
    expect((await (await fetch(pointer)).json()).resource).toBe(base)
  })

  test.each([
    [false, 401],
    [true, 200],
  ])('an HTTP API that decodes the path, with decodedPaths %s, answers %i', async (decodedPaths, status) => {
    const { base } = await serve({ payload: '2.0', decodesPath: true }, { decodedPaths })
    const client = await issuer.client()
    for (const id of ['ann@example.com', 'auth0|Zoë B:1'])
      expect((await client.fetch(`${base}/users/${encodeURIComponent(id)}`)).status, id).toBe(status)
  })

  test.each([GATEWAYS[1], GATEWAYS.at(-1)])('our client gets a DPoP nonce through $name', async (setup) => {
    const { base, reasons } = await serve(setup, { nonce: { secret: 'n'.repeat(32) } })
    const client = await issuer.client({ scheme: 'DPoP' })
    expect([(await client.fetch(`${base}/orders`)).status, reasons]).toEqual([200, ['nonce_missing']])
  })
})

const TO_SERVERLESS_EXPRESS = {
  "serverless from 'serverless-http'": "serverlessExpress from '@codegenie/serverless-express'",
  'serverless(app)': 'serverlessExpress({ app })',
}

test.skipIf(!hasRedis).each([
  ['Hono', {}],
  ['Express', {}],
  ['Express', TO_SERVERLESS_EXPRESS],
])('two instances of the %s recipe take a proof once between them (%#)', async (heading, changes) => {
  const [gateway, redis] = [await startGateway({ payload: '2.0' }), await startRedis()]
  const live = await serveIssuer(gateway.url)
  for (const stop of [gateway.close, redis.stop, live.close]) onTestFinished(stop)
  const code = blockOf('docs/lambda.md', heading, {
    ...changes,
    'https://api.example.com': gateway.url,
    'https://login.example.com': live.url,
    'process.env.REDIS_URL': `'${redis.url}'`,
  })
  const instances = [await runBlock(code, 'redis'), await runBlock(code, 'redis')]
  for (const instance of instances) onTestFinished(() => instance.redis.disconnect())

  const url = `${gateway.url}/orders`
  const sign = () => live.headers('GET', url, { scope: 'orders:read' })
  async function statusAt({ handler }, headers) {
    gateway.lambda = handler
    return (await fetch(url, { headers })).status
  }
  // A store may fence off the first moments of a Redis that has just started.
  for (const instance of instances)
    await expect.poll(async () => statusAt(instance, await sign()), { timeout: 20_000 }).toBe(200)
  const headers = await sign()
  expect([await statusAt(instances[0], headers), await statusAt(instances[1], headers)]).toEqual([200, 401])
})
