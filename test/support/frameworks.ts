// The same small app in each framework. It answers every path that gets past the guards with `auth`.
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as fastifyAuth } from '@epop/fastify'
import { createAuth as fetchAuth } from '@epop/fetch'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { getRequestListener } from '@hono/node-server'
import express5 from 'express'
import express4 from 'express4'
import Fastify from 'fastify'
import { Hono } from 'hono'
import { Hono as Hono5 } from 'hono5'
import Koa3 from 'koa'
import mount from 'koa-mount'
import Koa2 from 'koa2'
import { textOf } from './http.ts'

const shown = (auth, body) => ({ auth, token: auth?.token, body })
const described = (error) => ({ handled: error.name, reason: error.reason, message: error.message })

function onExpress(name, express) {
  return {
    name,
    createAuth: expressAuth,
    header: (req, header) => req.get(header),
    app({ before = [], guards, prefix = '/', trustProxy = false, exposed, handleErrors }) {
      const app = express().set('trust proxy', trustProxy).set('env', 'test')
      if (exposed) app.use((_req, res, next) => res.set('access-control-expose-headers', exposed) && next())
      for (const middleware of before) app.use(middleware)
      const router = express.Router()
      router.use(...guards, async (req, res) => res.json(shown(req.auth, await textOf(req))))
      app.use(prefix, router)
      if (handleErrors) app.use((error, _req, res, _next) => res.status(418).json(described(error)))
      return app
    },
  }
}

function onKoa(name, Koa) {
  return {
    name,
    createAuth: koaAuth,
    header: (ctx, header) => ctx.get(header),
    app({ before = [], guards, prefix = '/', trustProxy = false, exposed, handleErrors }) {
      const app = new Koa({ proxy: trustProxy })
      app.silent = true
      app.use(async (ctx, next) => {
        if (exposed) ctx.set('access-control-expose-headers', exposed)
        try {
          await next()
        } catch (error) {
          if (!handleErrors) throw error
          ctx.status = 418
          ctx.body = described(error)
        }
      })
      for (const middleware of before) app.use(middleware)
      const inner = new Koa()
      for (const guard of guards) inner.use(guard)
      inner.use(async (ctx) => {
        ctx.body = shown(ctx.state.auth, await textOf(ctx.req))
      })
      return app.use(mount(prefix, inner)).callback()
    },
  }
}

function onHono(name, App) {
  return {
    name,
    createAuth: honoAuth,
    header: (c, header) => c.req.header(header),
    app({ before = [], guards, prefix = '/', exposed, handleErrors }) {
      const app = new App()
      app.onError((error, c) => {
        if (handleErrors) return c.json(described(error.cause ?? error), 418)
        return error.getResponse?.() ?? c.text('error', 500)
      })
      if (exposed) {
        app.use((c, next) => {
          c.res.headers.set('access-control-expose-headers', exposed)
          return next()
        })
      }
      for (const middleware of before) app.use(middleware)
      const inner = new App()
      for (const guard of guards) inner.use(guard)
      inner.all('*', async (c) => Response.json(shown(c.get('auth'), await c.req.text())))
      return getRequestListener(app.route(prefix, inner).fetch, { overrideGlobalObjects: false })
    },
  }
}

const onFastify = {
  name: 'Fastify 5',
  createAuth: fastifyAuth,
  header: (request, header) => request.headers[header],
  app({ before = [], guards, prefix = '/', trustProxy = false, exposed, handleErrors }) {
    const app = Fastify({ trustProxy })
    app.addContentTypeParser('*', (_request, _payload, done) => done(null))
    if (handleErrors) app.setErrorHandler((error, _request, reply) => reply.code(418).send(described(error)))
    if (exposed) {
      app.addHook('onRequest', async (_request, reply) => {
        reply.header('access-control-expose-headers', exposed)
      })
    }
    for (const hook of before) app.addHook('onRequest', hook)
    const plugin = async (inner) => {
      for (const guard of guards) inner.addHook('onRequest', guard)
      inner.all('/*', async (request) => shown(request.auth, await textOf(request.raw)))
    }
    const ready = app.register(plugin, { prefix }).ready()
    return (req, res) => ready.then(() => app.routing(req, res))
  },
}

/** The tests list guards as middleware, so here each is a function that wraps the next handler. */
const onFetch = {
  name: 'Fetch',
  createAuth(...args) {
    const auth = fetchAuth(...args)
    return {
      protect: (rule) => (next) =>
        auth.protect(rule, (request, caller, earlier) => next(request, caller ?? earlier)),
      observe: (rule) => (next) => auth.observe(rule, next),
      metadata: () => (next) => auth.metadata(next),
    }
  },
  header: (request, header) => request.headers.get(header),
  app({ before = [], guards, prefix = '/', exposed, handleErrors }) {
    const wrap = (wrappers, last) => wrappers.reduceRight((next, wrapper) => wrapper(next), last)
    const headers = exposed && { 'access-control-expose-headers': exposed }
    const inner = wrap(guards, async (request, auth) =>
      Response.json(shown(auth, await request.text()), { headers }),
    )
    const outer = wrap(before, (request, auth) =>
      new URL(request.url).pathname.startsWith(prefix)
        ? inner(request, auth)
        : new Response(null, { status: 404 }),
    )
    async function fetch(request) {
      try {
        return await outer(request)
      } catch (error) {
        if (handleErrors) return Response.json(described(error), { status: 418 })
        return new Response(error.body, { status: error.status ?? 500, headers: error.headers })
      }
    }
    return getRequestListener(fetch, { overrideGlobalObjects: false })
  },
}

export const LATEST = [onExpress('Express 5', express5), onKoa('Koa 3', Koa3), onHono('Hono 4', Hono)]
export const FRAMEWORKS = [
  ...LATEST,
  onExpress('Express 4', express4),
  onKoa('Koa 2', Koa2),
  onHono('Hono 5', Hono5),
  onFastify,
  onFetch,
]

/** Whether the framework sees a Fetch `Request`, whose URL its server has normalised. */
export const usesFetchRequest = ({ name }) => /^(Hono|Fetch)/.test(name)

/** All of these frameworks, or the one that `EPOP_FRAMEWORK` names, such as `Express 5`. */
export function chosen(frameworks) {
  const wanted = process.env.EPOP_FRAMEWORK
  const found = frameworks.filter(({ name }) => !wanted || name === wanted)
  if (found.length > 0) return found
  throw new Error(`EPOP_FRAMEWORK must be one of: ${frameworks.map(({ name }) => name).join(', ')}`)
}
