import { bindRequest, createEnvelope } from '@epop/client'
import { hasRedis } from '../test/support/redis.ts'
import { API, type Holder, type Issuer, PATH } from './fixtures.ts'
import { type App, measureApps, REQUESTS, toBytes } from './http-load.ts'
import { table, withRatio } from './measure.ts'
import type { Runtime } from './programs.ts'

const ROWS: [label: string, app: string, runtime?: Runtime][] = [
  ['Express', 'express'],
  ['Express, parser first, with `hashBodies()`', 'hashBodies'],
  ['Koa', 'koa'],
  ['Fastify', 'fastify'],
  ['Hono on Node', 'hono'],
  ['`epop/fetch` on Node', 'fetch'],
  ['Hono on Bun', 'hono', 'Bun'],
  ['Hono on Deno', 'hono', 'Deno'],
]

/** Two processes of one app can differ by a tenth, so a figure is the mean of several. */
const PROCESSES = 3
const ROUNDS = { measured: 20, warmUp: 16 }

const BODY = JSON.stringify({ note: 'a'.repeat(1013) })
const HEADERS = {
  host: new URL(API).host,
  'content-type': 'application/json',
  'content-length': `${BODY.length}`,
}

async function signOne(holder: Holder, isBound: boolean): Promise<Buffer> {
  const { headers, hdr } = await bindRequest({ body: isBound }, { headers: HEADERS, body: BODY })
  const envelope = await createEnvelope({ ...holder, rctx: { res: API + PATH, method: 'POST' }, hdr })
  return toBytes({ ...Object.fromEntries(headers), authorization: `EPOP ${envelope}` }, BODY)
}

/** A POST of 1 KB of JSON, with `bind` and without. */
export async function bindReport(issuer: Issuer): Promise<string> {
  if (!hasRedis) return 'Skipped: redis-server is not installed.'
  const holders = await issuer.holders(100, 'ES256')
  const sign = (isBound: boolean) => () =>
    Promise.all(
      Array.from({ length: REQUESTS }, (_, at) => signOne(holders[at % holders.length] as Holder, isBound)),
    )

  const rows: (string | number)[][] = []
  for (const [label, app, runtime] of ROWS) {
    const contenders: Record<string, App> = {}
    for (let at = 0; at < PROCESSES; at++) {
      contenders[`plain ${at}`] = [`${app}:plain`, sign(false), runtime]
      contenders[`bind ${at}`] = [`${app}:bind`, sign(true), runtime]
    }
    const results = Object.entries(await measureApps(issuer, contenders, ROUNDS))
    const meanOf = (rule: string): number =>
      results.reduce((sum, [name, { cpu }]) => sum + (name.startsWith(rule) ? cpu / PROCESSES : 0), 0)
    rows.push([label, meanOf('plain'), withRatio(meanOf('bind'), meanOf('plain'))])
  }
  return table(['EPOP, ES256, 1 KB of JSON', 'CPU without `bind`, µs', 'With `bind.body`'], rows)
}
