// `verifyRequest`, given a framework's own request object, judges as that framework's guard does.
import { createVerifier } from '@epop/core'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import Koa3 from 'koa'
import Koa2 from 'koa2'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen, send } from '../support/http.ts'
import { API, dpop, OPTIONS } from '../support/signer.ts'

const withoutTenant = (url) => url.replace(/^\/t\/\w+/, '')

const onExpress = (express) => (judge, trustProxy) =>
  express()
    .set('trust proxy', trustProxy)
    .use(async (req, res) => {
      req.url = withoutTenant(req.url)
      res.send(await judge(req))
    })

const onKoa = (Koa, requestOf) => (judge, proxy) =>
  new Koa({ proxy })
    .use(async (ctx) => {
      ctx.url = withoutTenant(ctx.url)
      ctx.body = await judge(requestOf(ctx))
    })
    .callback()

async function onFastify(judge, trustProxy) {
  const app = Fastify({ trustProxy, rewriteUrl: (req) => withoutTenant(req.url) })
  await app.get('/*', (request) => judge(request)).ready()
  return app.routing
}

let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

describe.each([
  ['Express 5', onExpress(express5)],
  ['Express 4', onExpress(express4)],
  ["Koa 3's ctx", onKoa(Koa3, (ctx) => ctx)],
  ["Koa 2's ctx.request", onKoa(Koa2, (ctx) => ctx.request)],
  ['Fastify', onFastify],
])('%s', (_name, app) => {
  async function verdict(request, { trustProxy = false, method = 'verifyRequest', ...options } = {}) {
    const verifier = createVerifier({ ...OPTIONS, ...options })
    site.handler = await app(async (native) => (await verifier[method](native)).reason ?? 'ok', trustProxy)
    return (await send(site.port, request)).text
  }

  test('judges the URL that was sent, whatever middleware has made of it', async () => {
    const path = '/t/other/orders'
    expect(await verdict({ path, headers: dpop() })).toBe('res_mismatch')
    expect(await verdict({ path, headers: dpop({ htu: API + path }) })).toBe('ok')
    const below = { path, headers: dpop({ htu: `${API}/v1/orders` }) }
    expect(await verdict(below, { publicUrl: `${API}/v1` })).toBe('res_mismatch')
  })

  test.each(['verifyRequest', 'verifyKeyProof'])('%s follows the proxy setting', async (method) => {
    const forwarded = { 'x-forwarded-host': 'edge.example:8443', 'x-forwarded-proto': 'https' }
    const claims = method === 'verifyKeyProof' ? { ath: undefined } : {}
    const at = (origin, trustProxy) => {
      const headers = { ...dpop({ htu: `${origin}/orders`, ...claims }), ...forwarded }
      return verdict({ headers }, { publicUrl: 'request', trustProxy, method })
    }
    const [edge, direct] = ['https://edge.example:8443', 'http://api.example.com']
    expect([await at(edge, true), await at(direct, true)]).toEqual(['ok', 'res_mismatch'])
    expect([await at(edge, false), await at(direct, false)]).toEqual(['res_mismatch', 'ok'])
  })

  test('refuses a second Authorization header', async () => {
    const headers = dpop()
    headers.authorization = [headers.authorization, 'Bearer other']
    expect(await verdict({ headers })).toBe('duplicate_authorization')
  })
})
