import { memoryReplayStore, type ReplayStore, type VerifierOptions } from '@epop/core'
import { redisReplayStore } from '@epop/redis'
import { getRequestListener } from '@hono/node-server'
import { Redis } from 'ioredis'
import { createApp as expressApp } from '../examples/express/app.ts'
import { createApp as honoApp } from '../examples/hono/app.ts'
import { createApp as koaApp } from '../examples/koa/app.ts'
import { AUDIENCE } from './issuer.ts'
import { listen } from './listen.ts'

export interface Apis {
  urls: { Express: string; Koa: string; Hono: string }
  /** Why the latest request was refused. Only the server knows; the wire does not say. */
  lastReason(): string | undefined
}

/** Starts the three example apps as instances of one API, with one replay store between them. */
export async function startApis(issuer: string, redisUrl: string | undefined): Promise<Apis> {
  const [express, koa, hono] = await Promise.all([listen(), listen(), listen()])
  let reason: string | undefined
  const options: VerifierOptions = {
    issuer,
    audience: AUDIENCE,
    // Each app answers for all three URLs, so only the store can stop an envelope at a second one.
    publicUrl: [express.url, koa.url, hono.url],
    replay: redisUrl ? redisStore(redisUrl) : memoryReplayStore(),
    onEvent(event) {
      reason = event.type === 'refused' ? event.reason : undefined
    },
  }
  express.server.on('request', expressApp(options))
  koa.server.on('request', koaApp(options).callback())
  hono.server.on('request', getRequestListener(honoApp(options).fetch, { overrideGlobalObjects: false }))
  return { urls: { Express: express.url, Koa: koa.url, Hono: hono.url }, lastReason: () => reason }
}

function redisStore(url: string): ReplayStore {
  const redis = new Redis(url)
  redis.once('error', (error) => console.error(`Cannot reach the Redis in REDIS_URL: ${error.message}`))
  return redisReplayStore(redis.on('error', () => {}))
}
