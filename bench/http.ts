import { fork } from 'node:child_process'
import { once } from 'node:events'
import { connect } from 'node:net'
import { hasRedis, startRedis } from '../test/support/redis.ts'
import { type Issuer, PATH, presign, type RequestHeaders, type Scheme } from './fixtures.ts'
import { IN_FLIGHT, inRounds, percentile, table } from './measure.ts'

const REQUESTS = 640

type Sample = Record<'cpu' | 'rate' | 'p50' | 'p99', number>

/** Each adapter over loopback HTTP with Redis, beside Express with no guard and with the peer. */
export async function httpReport(issuer: Issuer): Promise<string> {
  if (!hasRedis) return 'Skipped: redis-server is not installed.'
  const redis = await startRedis()
  const holders = await issuer.holders(100, 'ES256')
  const stops: (() => unknown)[] = [redis.stop]

  async function serve(app: string, scheme: Scheme): Promise<() => Promise<Sample>> {
    const child = fork(new URL('http-server.ts', import.meta.url), [app, issuer.url, redis.url])
    stops.unshift(() => child.kill())
    const reply = async (): Promise<number> => (await once(child, 'message'))[0]
    const cpuTime = (): Promise<number> => {
      child.send('cpu')
      return reply()
    }
    const port = await reply()
    return async () => {
      const requests = (await presign(scheme, holders, REQUESTS)).map(toBytes)
      const [cpuStart, wallStart] = [await cpuTime(), performance.now()]
      const latencies = await load(port, requests)
      const rate = (REQUESTS * 1000) / (performance.now() - wallStart)
      const cpu = ((await cpuTime()) - cpuStart) / REQUESTS
      return { cpu, rate, p50: percentile(latencies, 0.5), p99: percentile(latencies, 0.99) }
    }
  }

  const results = await inRounds({
    'Express, no guard': await serve('unguarded', 'DPoP'),
    'Express, express-oauth2-jwt-bearer': await serve('peer', 'DPoP'),
    'Express, EPOP': await serve('express', 'EPOP'),
    'Express, DPoP': await serve('express', 'DPoP'),
    'Koa, EPOP': await serve('koa', 'EPOP'),
    'Koa, DPoP': await serve('koa', 'DPoP'),
    'Hono, EPOP': await serve('hono', 'EPOP'),
    'Hono, DPoP': await serve('hono', 'DPoP'),
  })
  for (const stop of stops) await stop()

  const added = (name: keyof typeof results): number => results[name].cpu - results['Express, no guard'].cpu
  const share = (name: keyof typeof results): string =>
    (added(name) / added('Express, express-oauth2-jwt-bearer')).toFixed(2)
  const rows = Object.entries(results).map(([name, { cpu, rate, p50, p99 }]) => [name, cpu, rate, p50, p99])
  const head = ['ES256, returning clients', 'CPU per request, µs', 'Requests a second', 'p50, ms', 'p99, ms']
  const shares = `${share('Express, EPOP')} with EPOP and ${share('Express, DPoP')} with DPoP`
  return `${table(head, rows)}\n\nThe CPU that we add to Express, as a share of what the peer adds, is ${shares}.`
}

function toBytes(headers: RequestHeaders): Buffer {
  const lines = Object.entries(headers).map(([name, value]) => `${name}: ${value}\r\n`)
  return Buffer.from(`GET ${PATH} HTTP/1.1\r\n${lines.join('')}\r\n`)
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
      // Every body is one JSON object, and no header has a brace.
      while (!response.includes('}') && !response.includes('</html>'))
        response += (await once(socket, 'data'))[0]
      if (!response.startsWith('HTTP/1.1 200')) throw new Error(`Got ${response.split('\r', 1)[0]}`)
      latencies.push(performance.now() - start)
    }
    socket.destroy()
  })
  await Promise.all(workers)
  return latencies
}
