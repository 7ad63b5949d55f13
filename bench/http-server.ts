// One API under load, in a process of its own so that its CPU time is its own.
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import type { RequestListener } from 'node:http'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import type { VerifierOptions } from '@epop/core'
import { createAuth as expressAuth } from '@epop/express'
import { loadConfig, startGateway } from '@epop/gateway/internal'
import { createAuth as honoAuth } from '@epop/hono'
import { createAuth as koaAuth } from '@epop/koa'
import { redisReplayStore } from '@epop/redis'
import { getRequestListener } from '@hono/node-server'
import express, { type RequestHandler } from 'express'
import { Hono } from 'hono'
import { Redis } from 'ioredis'
import Koa from 'koa'
import { BIND_APPS } from './bind-apps.ts'
import { peerMiddleware } from './contenders.ts'
import { API, listen, PATH } from './fixtures.ts'

const [name = '', issuer = '', redisUrl = ''] = process.argv.slice(2)
const BODY = { orders: [] }

const options = (): VerifierOptions => ({
  issuer,
  audience: API,
  publicUrl: API,
  replay: redisReplayStore(new Redis(redisUrl)),
})
const onExpress = (...guards: RequestHandler[]): RequestListener =>
  express().get(PATH, ...guards, (_req, res) => res.json(BODY))

const APPS: Record<string, () => RequestListener> = {
  unguarded: () => onExpress(),
  peer: () => onExpress(peerMiddleware(issuer)),
  express: () => onExpress(expressAuth(options()).protect()),
  koa: () =>
    new Koa()
      .use(koaAuth(options()).protect())
      .use((ctx) => {
        ctx.body = BODY
      })
      .callback(),
  hono: () =>
    getRequestListener(new Hono().get(PATH, honoAuth(options()).protect(), (c) => c.json(BODY)).fetch),
}

async function listenAsGateway(): Promise<number> {
  const folder = mkdtempSync(join(tmpdir(), 'epop-bench-'))
  const file = join(folder, 'gateway.json')
  const addresses = { listen: '127.0.0.1:0', admin: '127.0.0.1:0' }
  const routes = [
    { match: 'GET /health', public: true },
    { match: '/admin/*', scope: 'admin' },
    { match: '/*' },
  ]
  writeFileSync(
    file,
    JSON.stringify({
      ...addresses,
      proxy: 'traefik',
      issuer,
      audience: API,
      publicUrl: API,
      replay: redisUrl,
      routes,
    }),
  )
  const config = await loadConfig(file, {}, () => {})
  rmSync(folder, { recursive: true })
  return Number(new URL((await startGateway(config)).listen).port)
}

function start(): Promise<number> {
  if (name === 'gateway') return listenAsGateway()
  const app = APPS[name]
  if (app) return listen(app())
  const [framework = '', rule] = name.split(':')
  const bindApp = BIND_APPS[framework]
  if (!bindApp) throw new Error(`No app is named ${name}`)
  return bindApp(options(), rule === 'bind' ? { bind: { body: true } } : {})
}

process.on('disconnect', () => process.exit())
process.on('message', () => process.send?.(process.cpuUsage().user + process.cpuUsage().system))
process.send?.(await start())
