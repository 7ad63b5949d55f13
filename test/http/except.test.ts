// `except` with each framework's own router behind it.
import { Agent } from 'node:http'
import { posix } from 'node:path'
import { createVerifier } from '@epop/core'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as fastifyAuth } from '@epop/fastify'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { EpopModule, Protect } from '@epop/nestjs'
import { getRequestListener } from '@hono/node-server'
import Router from '@koa/router'
import { All, Controller, SetMetadata } from '@nestjs/common'
import express5 from 'express'
import express4 from 'express4'
import fc from 'fast-check'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { EpopGate } from '../../packages/nestjs/src/guard.ts'
import { FRAMEWORKS } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import { controller, PLATFORMS, startNest } from '../support/nest.ts'
import { RUNS, TIMEOUT } from '../support/properties.ts'
import { epop, OPTIONS } from '../support/signer.ts'

const rule = { except: ['GET /health', '/public/*'] }
const OPEN_ROUTES = ['/health', '/public', '/public/', '/public/:a', '/public/:a/:b']
const ROUTES = [...OPEN_ROUTES, '/admin', '/admin/:a', '/health/:a', '/:a', '/:a/:b']

/** Each app rewrites this prefix away before its guard runs, as one with old links would. */
const rewrite = (url) => url.replace(/^\/public\/old\//, '/')

let reached
const reach = (route) => {
  reached.push(route)
  return 'ok'
}

function onExpress(express) {
  const app = express().set('env', 'test')
  app.use((req, _res, next) => {
    req.url = rewrite(req.url)
    next()
  }, expressAuth(OPTIONS).protect(rule))
  for (const route of ROUTES) app.all(route, (_req, res) => res.send(reach(route)))
  return app
}

function onKoa() {
  const router = new Router()
  for (const route of ROUTES) router.all(route, (ctx) => Object.assign(ctx, { body: reach(route) }))
  const app = new Koa().use((ctx, next) => {
    ctx.url = rewrite(ctx.url)
    return next()
  })
  app.silent = true
  return app.use(koaAuth(OPTIONS).protect(rule)).use(router.routes()).callback()
}

function onHono() {
  const app = new Hono({ getPath: ({ url }) => rewrite(new URL(url).pathname) })
  app.use(honoAuth(OPTIONS).protect(rule))
  for (const route of ROUTES) app.all(route, (c) => c.text(reach(route)))
  return getRequestListener(app.fetch, { overrideGlobalObjects: false })
}

async function onFastify(routerOptions) {
  const app = Fastify({ routerOptions, rewriteUrl: ({ url }) => rewrite(url) })
  app.addHook('onRequest', fastifyAuth(OPTIONS).protect(rule))
  for (const route of ROUTES) app.all(route, async () => reach(route))
  await app.ready()
  return app.routing
}

function onNest(platform) {
  const recording = (route) => (_target, _key, descriptor) => ({ ...descriptor, value: () => reach(route) })
  const routes = ROUTES.filter((route) => route !== '/public/')
  const methods = Object.fromEntries(routes.map((route) => [route, [All(route), recording(route)]]))
  const controllers = [controller([Controller(), Protect(rule)], methods)]
  return startNest(platform, { imports: [EpopModule.forRoot(OPTIONS)], controllers })
}

const lenient = { caseSensitive: false, ignoreDuplicateSlashes: true, useSemicolonDelimiter: true }
const APPS = [
  ['Express 5', () => onExpress(express5)],
  ['Express 4', () => onExpress(express4)],
  ['Koa', onKoa],
  ['Hono', onHono],
  ['Fastify', () => onFastify({})],
  ['Fastify with a lenient router', () => onFastify(lenient)],
  ...PLATFORMS.map((platform) => [platform.name, () => onNest(platform)]),
]

const segment = fc.constantFrom(
  ...['admin', 'public', 'health', 'old', 'a', 'a%20b', '', 'Public', '%70ublic'],
  ...['.', '..', '%2e%2E', '.%2e', '..;', '%252e%252e', '..%2Fadmin', '..%5Cadmin', '..\\admin'],
)
const target = fc
  .tuple(
    fc.constantFrom(
      '/public',
      '/public',
      '/public/old',
      '/health',
      '/admin',
      '',
      'http://api.example.com/public',
    ),
    fc.array(segment, { maxLength: 2 }),
    fc.constantFrom('', '', '', '/', ';a', '?/public/', '#/public/', '%00', '%'),
  )
  .map(([start, segments, end]) => [start, ...segments].join('/') + end)
  .filter((path) => /^(\/|http)/.test(path))

/** The path as the most lenient file server would read it. */
function resolved(path) {
  const decoded = unescape(unescape(path.split('?')[0]))
  return posix.normalize(decoded.replaceAll('\\', '/').replace(/;[^/]*/g, ''))
}

const agent = new Agent({ keepAlive: true })
let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

test.each(APPS)(
  '%s gives no excepted target to a handler outside the pattern',
  TIMEOUT,
  async (_name, build) => {
    site.handler = await build()
    let served = 0
    const property = fc.asyncProperty(
      fc.constantFrom('GET', 'HEAD', 'DELETE'),
      target,
      async (method, path) => {
        reached = []
        await send(site.port, { method, path, agent })
        for (const route of reached) {
          served++
          expect(OPEN_ROUTES).toContain(route)
          expect(resolved(path)).toMatch(
            method === 'DELETE' ? /^\/public(\/|$)/ : /^\/health$|^\/public(\/|$)/,
          )
        }
      },
    )
    const examples = ['/health', '/public/a', '/public/old/admin', '/admin/../health'].map((path) => [
      'HEAD',
      path,
    ])
    await fc.assert(property, { ...RUNS, numRuns: Math.ceil(RUNS.numRuns / 5), examples })
    expect(served).toBeGreaterThan(2)
  },
)

describe.each(FRAMEWORKS)('$name', (framework) => {
  test('applies the other guards to an excepted request', async () => {
    const auth = framework.createAuth(OPTIONS)
    const skipping = auth.protect({ except: ['/orders'], scope: 'admin' })
    for (const guards of [
      [skipping, auth.protect()],
      [auth.protect(), skipping],
    ]) {
      site.handler = framework.app({ guards })
      expect((await send(site.port)).status).toBe(401)
      expect(JSON.parse((await send(site.port, { headers: epop() })).text).auth.scheme).toBe('EPOP')
    }
  })

  test.skipIf(framework.name.startsWith('Fastify'))(
    'tells a mount path from that path with a slash',
    async () => {
      const guards = [framework.createAuth(OPTIONS).protect({ except: ['/api'] })]
      site.handler = framework.app({ guards, prefix: '/api' })
      expect((await send(site.port, { path: '/api' })).status).toBe(200)
      expect((await send(site.port, { path: '/api/' })).status).toBe(401)
    },
  )
})

test('Nest does not start with except on a GraphQL resolver', async () => {
  const query = SetMetadata('graphql:resolver_type', 'Query')
  const providers = [controller([Protect(rule)], { orders: [query] })]
  const imports = [EpopModule.forRoot(createVerifier(OPTIONS))]
  await expect(startNest(PLATFORMS[0], { imports, providers })).rejects.toThrow('cannot have "except"')
})

test('Nest refuses to apply except to a GraphQL field that it did not find at start-up', async () => {
  const Resolver = controller([], { orders: [Protect(rule)] })
  const context = {
    getType: () => 'graphql',
    getClass: () => Resolver,
    getHandler: () => Resolver.prototype.orders,
  }
  await expect(new EpopGate(createVerifier(OPTIONS), {}).admit(context)).rejects.toThrow(
    '"except" is only for',
  )
})
