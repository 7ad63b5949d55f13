import { once } from 'node:events'
import { Agent, createServer } from 'node:http'
import { connect } from 'node:net'
import { describe, expect, onTestFinished, test, vi } from 'vitest'
import { hasPostgres, startPostgres } from '../../../test/support/postgres.ts'
import { hasRedis, startRedis, until } from '../../../test/support/redis.ts'
import { API, forwarded, gatewayWith, issuer, send } from './support.ts'

test('health, readiness and metrics are on the admin port', async () => {
  const { admin, ask, askAs } = await gatewayWith({ routes: [{ match: '/orders/*' }] })
  await askAs({}, 'GET', '/orders/1')
  await ask('GET', '/orders/2')
  await ask('GET', '/other')
  const statuses = ['/healthz', '/readyz', '/jwks', '/'].map(
    async (path) => (await send(admin + path)).status,
  )
  expect(await Promise.all(statuses)).toEqual([200, 200, 404, 404])
  expect((await send(`${admin}/metrics`)).body.match(/^epop_gateway_(requests_total|.*_count).*/gm)).toEqual([
    'epop_gateway_requests_total{route="/orders/*",outcome="accepted",reason=""} 1',
    'epop_gateway_requests_total{route="/orders/*",outcome="refused",reason="no_credential"} 1',
    'epop_gateway_requests_total{route="",outcome="refused",reason="no_route"} 1',
    'epop_gateway_check_duration_seconds_count 3',
  ])
})

test('a port that is taken stops the start', async () => {
  const { admin } = await gatewayWith()
  await expect(gatewayWith({ admin: new URL(admin).host })).rejects.toThrow('(EADDRINUSE); change "admin"')
})

test('a stop finishes the check in flight, and closes its connection', async () => {
  const slowIssuer = createServer()
  await once(slowIssuer.listen(0, '127.0.0.1'), 'listening')
  onTestFinished(() => void slowIssuer.close().closeAllConnections())
  const endpoint = `http://127.0.0.1:${slowIssuer.address().port}`
  const introspection = { clientId: 'a', clientSecret: 'b', endpoint, mode: 'token' }
  const { listen, stop } = await gatewayWith({ introspection, schemes: ['Bearer'] })

  const agent = new Agent({ keepAlive: true })
  const reply = send(listen, { ...forwarded('GET', '/'), authorization: 'Bearer opaque' }, { agent })
  const [, response] = await once(slowIssuer, 'request')
  const stopped = stop()
  await expect(send(listen)).rejects.toThrow()
  response.end(JSON.stringify({ active: true, aud: API, token_type: 'Bearer', sub: 'late' }))
  expect(await reply).toMatchObject({
    status: 200,
    headers: { 'x-auth-subject': 'late', connection: 'close' },
  })
  await stopped
})

test('a stop does not wait for a connection that the proxy has opened and not used', async () => {
  const { listen, ask, stop } = await gatewayWith()
  const spare = connect(Number(new URL(listen).port), '127.0.0.1')
  await once(spare, 'connect')
  await ask('GET', '/')
  vi.useFakeTimers({ toFake: ['setTimeout', 'clearTimeout'] })
  onTestFinished(() => void vi.useRealTimers())
  await Promise.all([stop(), once(spare, 'close')])
  expect(spare.bytesRead).toBe(0)
})

describe.each([
  { name: 'Redis', isInstalled: hasRedis, start: startRedis },
  { name: 'PostgreSQL', isInstalled: hasPostgres, start: startPostgres },
])('gateways that share $name', ({ isInstalled, start }) => {
  test.skipIf(!isInstalled)(
    "refuse each other's replays, and give 503 while it is down",
    { timeout: 90_000 },
    async () => {
      const server = await start()
      onTestFinished(() => server.stop())
      const replay = server.url ?? `postgres://postgres@127.0.0.1:${server.config.port}/postgres`
      const [first, second] = [await gatewayWith({ replay }), await gatewayWith({ replay })]
      const isReady = async ({ admin }) => (await send(`${admin}/readyz`)).status === 200
      await until('both gateways', async () => (await isReady(first)) && isReady(second))

      const headers = await issuer.headers('GET', `${API}/`)
      expect((await first.ask('GET', '/', headers)).status).toBe(200)
      expect((await second.ask('GET', '/', headers)).status).toBe(401)

      await server.kill()
      const [reply, ready] = await Promise.all([first.askAs({}, 'GET', '/'), isReady(second)])
      expect(reply).toMatchObject({ status: 503, headers: { 'retry-after': '1' } })
      expect(ready).toBe(false)
      expect((await send(`${first.admin}/healthz`)).status).toBe(200)
    },
  )
})
