// A guarded route that parses a JSON body, in each framework. Each app starts to listen, and gives its port.
import { json } from 'node:stream/consumers'
import type { Rule, VerifierOptions } from '@epop/core'
import { createAuth as expressAuth } from '@epop/express'
import { createAuth as fastifyAuth } from '@epop/fastify'
import { createAuth as fetchAuth } from '@epop/fetch'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { getRequestListener } from '@hono/node-server'
import express, { type RequestHandler } from 'express'
import Fastify from 'fastify'
import { Hono } from 'hono'
import Koa from 'koa'
import { listen, PATH } from './fixtures.ts'

type FetchHandler = (request: Request) => Response | Promise<Response>

declare const Bun: { serve(options: object): { port: number } } | undefined
declare const Deno: { serve(options: object, handler: FetchHandler): { addr: { port: number } } } | undefined

const PAID = { paid: true }

const onExpress = (...steps: RequestHandler[]): Promise<number> =>
  listen(express().post(PATH, ...steps, (_req, res) => res.json(PAID)))

/** Uses the runtime's own server where it has one. */
async function serveFetch(fetch: FetchHandler): Promise<number> {
  const address = { hostname: '127.0.0.1', port: 0 }
  if (typeof Bun !== 'undefined') return Bun.serve({ ...address, fetch }).port
  if (typeof Deno !== 'undefined') return Deno.serve({ ...address, onListen() {} }, fetch).addr.port
  return listen(getRequestListener(fetch))
}

export const BIND_APPS: Record<
  string,
  (options: VerifierOptions, rule: Pick<Rule, 'bind'>) => Promise<number>
> = {
  express: (options, rule) => onExpress(expressAuth(options).protect(rule), express.json()),

  hashBodies(options, rule) {
    const auth = expressAuth(options)
    return onExpress(...(rule.bind ? [auth.hashBodies()] : []), express.json(), auth.protect(rule))
  },

  koa(options, rule) {
    const app = new Koa().use(koaAuth(options).protect(rule))
    return listen(app.use((ctx) => json(ctx.req).then(() => Object.assign(ctx, { body: PAID }))).callback())
  },

  async fastify(options, rule) {
    const app = Fastify().post(PATH, { onRequest: fastifyAuth(options).protect(rule) }, async () => PAID)
    await app.ready()
    return listen(app.routing)
  },

  hono(options, rule) {
    const guard = honoAuth(options).protect(rule)
    return serveFetch(new Hono().post(PATH, guard, (c) => c.req.json().then(() => c.json(PAID))).fetch)
  },

  fetch: (options, rule) =>
    serveFetch(fetchAuth(options).protect(rule, (request) => request.json().then(() => Response.json(PAID)))),
}
