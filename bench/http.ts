import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { bindRequest, createEnvelope } from '@epop/client'
import { hasRedis, startRedis } from '../test/support/redis.ts'
import { API, type Holder, type Issuer, PATH, presign, type RequestHeaders, type Scheme } from './fixtures.ts'
import { IN_FLIGHT, inRounds, percentile, table, withRatio } from './measure.ts'

const REQUESTS = 640
// A body is one JSON object, an error page or empty, and no header has a brace.
const END_OF_RESPONSE = /\}|<\/html>|Content-Length: 0\r\n.*\r\n\r\n/s

type Sample = Record<'cpu' | 'rate' | 'p50' | 'p99', number>

/** Starts one app of `http-server.ts` for each contender, and measures them all in rounds. */
async function measureApps<Name extends string>(
  issuer: Issuer,
  contenders: Record<Name, [app: string, sign: () => Promise<Buffer[]>]>,
): Promise<Record<Name, Sample>> {
  const redis = await startRedis()
  const stops: (() => unknown)[] = [redis.stop]

  async function serve(app: string, sign: () => Promise<Buffer[]>): Promise<() => Promise<Sample>> {
    const child = fork(new URL('http-server.ts', import.meta.url), [app, issuer.url, redis.url])
    stops.unshift(() => child.kill())
    const reply = async (): Promise<number> => (await once(child, 'message'))[0]
    const cpuTime = (): Promise<number> => {
      child.send('cpu')
      return reply()
    }
    const port = await reply()
    return async () => {
      const requests = await sign()
      const [cpuStart, wallStart] = [await cpuTime(), performance.now()]
      const latencies = await load(port, requests)
      const rate = (REQUESTS * 1000) / (performance.now() - wallStart)
      const cpu = ((await cpuTime()) - cpuStart) / REQUESTS
      return { cpu, rate, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99) }
    }
  }

  const runs = {} as Record<Name, () => Promise<Sample>>
  for (const name of Object.keys(contenders) as Name[])
    runs[name] = await serve(contenders[name][0], contenders[name][1])
  const results = await inRounds(runs)
  for (const stop of stops) await stop()
  return results
}

/** A POST of 1 KB of JSON, with `bind` and without. */
export async function bindReport(issuer: Issuer): Promise<string> {
  if (!hasRedis) return 'Skipped: redis-server is not installed.'
  const holders = await issuer.holders(100, 'ES256')
  const body = JSON.stringify({ note: 'a'.repeat(1013) })
  const given = {
    host: new URL(API).host,
    'content-type': 'application/json',
    'content-length': `${body.length}`,
  }

  async function signOne(holder: Holder, isBound: boolean): Promise<Buffer> {
    const { headers, hdr } = await bindRequest({ body: isBound }, { headers: given, body })
    const envelope = await createEnvelope({ ...holder, rctx: { res: API + PATH, method: 'POST' }, hdr })
    return toBytes({ ...Object.fromEntries(headers), authorization: `EPOP ${envelope}` }, body)
  }
  const sign = (isBound: boolean) => () =>
    Promise.all(
      Array.from({ length: REQUESTS }, (_, at) => signOne(holders[at % holders.length] as Holder, isBound)),
    )

  const results = await measureApps(issuer, {
    express: ['express-post', sign(false)],
    expressBound: ['express-bind', sign(true)],
    hono: ['hono-post', sign(false)],
    honoBound: ['hono-bind', sign(true)],
  })
  return table(
    ['EPOP, ES256, 1 KB of JSON', 'CPU without `bind`, µs', 'With `bind.body`'],
    [
      ['Express', results.express.cpu, withRatio(results.expressBound.cpu, results.express.cpu)],
      ['Hono on Node', results.hono.cpu, withRatio(results.honoBound.cpu, results.hono.cpu)],
    ],
  )
}

/** The gateway's check of a request, beside a guarded Hono request. */
export async function gatewayReport(issuer: Issuer): Promise<string> {
  if (!hasRedis) return 'Skipped: redis-server is not installed.'
  const holders = await issuer.holders(100, 'ES256')
  const forwarded = {
    'x-forwarded-method': 'GET',
    'x-forwarded-uri': PATH,
    'x-forwarded-host': new URL(API).host,
  }
  const sign = (scheme: Scheme) => async () =>
    (await presign(scheme, holders, REQUESTS)).map((headers) => toBytes({ ...headers, ...forwarded }))

  const results = await measureApps(issuer, {
    honoEpop: ['hono', sign('EPOP')],
    gatewayEpop: ['gateway', sign('EPOP')],
    honoDpop: ['hono', sign('DPoP')],
    gatewayDpop: ['gateway', sign('DPoP')],
  })
  return table(
    ['ES256, returning clients', 'CPU of a guarded Hono request, µs', 'Of a check by the gateway'],
    [
      ['EPOP', results.honoEpop.cpu, withRatio(results.gatewayEpop.cpu, results.honoEpop.cpu)],
      ['DPoP', results.honoDpop.cpu, withRatio(results.gatewayDpop.cpu, results.honoDpop.cpu)],
    ],
  )
}

/** Each adapter over loopback HTTP with Redis, beside Express with no guard and with the peer. */
export async function httpReport(issuer: Issuer): Promise<string> {
  if (!hasRedis) return 'Skipped: redis-server is not installed.'
  const holders = await issuer.holders(100, 'ES256')
  const sign = (scheme: Scheme) => async () =>
    (await presign(scheme, holders, REQUESTS)).map((headers) => toBytes(headers))

  const results = await measureApps(issuer, {
    'Express, no guard': ['unguarded', sign('DPoP')],
    'Express, express-oauth2-jwt-bearer': ['peer', sign('DPoP')],
    'Express, EPOP': ['express', sign('EPOP')],
    'Express, DPoP': ['express', sign('DPoP')],
    'Koa, EPOP': ['koa', sign('EPOP')],
    'Koa, DPoP': ['koa', sign('DPoP')],
    'Hono, EPOP': ['hono', sign('EPOP')],
    'Hono, DPoP': ['hono', sign('DPoP')],
  })

  const added = (name: keyof typeof results): number => results[name].cpu - results['Express, no guard'].cpu
  const share = (name: keyof typeof results): string =>
    (added(name) / added('Express, express-oauth2-jwt-bearer')).toFixed(2)
  const rows = Object.entries(results).map(([name, { cpu, rate, p50, p99 }]) => [name, cpu, rate, p50, p99])
  const head = ['ES256, returning clients', 'CPU per request, µs', 'Requests a second', 'p50, ms', 'p99, ms']
  const shares = `${share('Express, EPOP')} with EPOP and ${share('Express, DPoP')} with DPoP`
  return `${table(head, rows)}\n\nThe CPU that we add to Express, as a share of what the peer adds, is ${shares}.`
}

function toBytes(headers: RequestHeaders, body = ''): Buffer {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
  return Buffer.from(`${body ? 'POST' : 'GET'} ${PATH} HTTP/1.1\r\n${lines.join('')}\r\n${body}`)
}

/** Sends each request once, over kept-alive sockets. Bare sockets leave the CPU to the server. */
async function load(port: number, requests: Buffer[]): Promise<number[]> {
  const queue = requests.values()
  const latencies: number[] = []
  const workers = Array.from({ length: IN_FLIGHT }, async () => {
    const socket = connect({ port, host: '127.0.0.1', noDelay: true }).setEncoding('latin1')
    for (const request of queue) {
      const start = performance.now()
      socket.write(request)
      let response = ''
      while (!END_OF_RESPONSE.test(response)) response += (await once(socket, 'data'))[0]
      if (!response.startsWith('HTTP/1.1 200')) throw new Error(`Got ${response.split('\r', 1)[0]}`)
      latencies.push(performance.now() - start)
    }
    socket.destroy()
  })
  await Promise.all(workers)
  return latencies
}
