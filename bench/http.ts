import { hasRedis } from '../test/support/redis.ts'
import { API, type Issuer, PATH, presign, type Scheme } from './fixtures.ts'
import { measureApps, REQUESTS, toBytes } from './http-load.ts'
import { table, withRatio } from './measure.ts'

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
