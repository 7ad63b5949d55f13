// Starts the apps of `http-server.ts`, sends them requests, and measures their CPU time.
import { once } from 'node:events'
import { connect } from 'node:net'
import { startRedis } from '../test/support/redis.ts'
import { type Issuer, PATH, type RequestHeaders } from './fixtures.ts'
import { IN_FLIGHT, inRounds, percentile } from './measure.ts'
import { type Runtime, startOn } from './programs.ts'

export const REQUESTS = 640
// A body is one JSON object, an error page or empty, and no header has a brace.
const END_OF_RESPONSE = /\}|<\/html>|Content-Length: 0\r\n.*\r\n\r\n/s

type Sample = Record<'cpu' | 'rate' | 'p50' | 'p99', number>

export type App = [name: string, sign: () => Promise<Buffer[]>, runtime?: Runtime]

/** Starts a process for each contender, and measures them all in rounds. */
export async function measureApps<Name extends string>(
  issuer: Issuer,
  contenders: Record<Name, App>,
  rounds?: { measured: number; warmUp: number },
): Promise<Record<Name, Sample>> {
  const redis = await startRedis()
  const stops: (() => unknown)[] = [redis.stop]

  async function serve([name, sign, runtime = 'Node 24']: App): Promise<() => Promise<Sample>> {
    const child = startOn(runtime, 'http-server.ts', name, issuer.url, redis.url)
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
  for (const name of Object.keys(contenders) as Name[]) runs[name] = await serve(contenders[name])
  const results = await inRounds(runs, rounds?.measured, rounds?.warmUp)
  for (const stop of stops) await stop()
  return results
}

export function toBytes(headers: RequestHeaders, body = ''): Buffer {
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
