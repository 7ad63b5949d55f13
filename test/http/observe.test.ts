import { createAuth as honoAuth } from '@epop/hono'
import { EpopModule, Observe, Protect, Public } from '@epop/nestjs'
import { Controller, Get } from '@nestjs/common'
import { Hono } from 'hono'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { FRAMEWORKS } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import { controller, PLATFORMS, startNest } from '../support/nest.ts'
import { bearer, dpop, epop, OPTIONS } from '../support/signer.ts'

// A busy machine must not make an observer time out here. Core's tests cover the timeout.
vi.mock('../../packages/core/src/model/limits.ts', async (original) => ({
  ...(await original()),
  OBSERVER_TIMEOUT: 10_000,
}))

let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

const summary = ({ type, reason }) => [type, reason].filter(Boolean).join(' ')

describe.each(FRAMEWORKS)('$name', (framework) => {
  function setup(options = {}) {
    const events = []
    const onEvent = (event, request) => events.push({ ...event, tag: framework.header(request, 'x-tag') })
    return { events, auth: framework.createAuth({ ...OPTIONS, onEvent, ...options }) }
  }
  async function call(guards, request) {
    site.handler = framework.app({ guards })
    const { status, headers, text } = await send(site.port, request)
    return { status, headers: { ...headers, date: undefined }, text }
  }

  test('observe changes neither the response, the caller nor the body', async () => {
    const { auth, events } = setup({ nonce: { secret: 'n'.repeat(32) } })
    const observers = [auth.observe(), auth.observe({ authorize: () => Promise.reject(new Error()) })]
    for (const credential of [
      dpop({ htm: 'POST' }),
      epop({ rctx: { res: `${OPTIONS.publicUrl}/orders`, method: 'POST' } }),
    ]) {
      const request = { method: 'POST', headers: { ...credential, 'x-tag': 'a' }, body: 'hello' }
      expect(await call(observers, request)).toEqual(await call([], request))
    }
    expect(events.map(summary)).toEqual([
      'observed nonce_missing',
      'observed nonce_missing',
      'observed',
      'observed rule_threw',
    ])
    for (const event of events) expect(event).toMatchObject({ method: 'POST', path: '/orders', tag: 'a' })
  })

  test('observers leave the verdict to the guard between them', async () => {
    const { auth, events } = setup({ schemes: ['EPOP', 'Bearer'] })
    const guards = [auth.observe(), auth.protect(), auth.observe({ schemes: ['EPOP'] })]
    const once = epop()
    const statuses = []
    for (const headers of [bearer(), once, once]) statuses.push((await call(guards, { headers })).status)
    expect(statuses).toEqual([200, 200, 401])
    expect(events.map(summary).join()).toBe(
      'observed,accepted,observed scheme_not_accepted,observed,accepted,observed,observed replayed,refused replayed',
    )
  })
})

test('Hono serves a request whose options cannot be built, and logs why', async () => {
  const log = vi.spyOn(console, 'error').mockImplementation(() => {})
  const onEvent = vi.fn()
  const options = vi.fn(() => ({ ...OPTIONS, onEvent })).mockRejectedValueOnce(new Error('no secret'))
  const app = new Hono().use(honoAuth(options).observe()).get('/', (c) => c.text('ok'))
  expect([(await app.request('/')).status, (await app.request('/')).status]).toEqual([200, 200])
  expect(log.mock.calls).toEqual([['epop: cannot observe: no secret']])
  expect(onEvent.mock.calls).toMatchObject([[{ type: 'observed', reason: 'no_credential' }]])
  log.mockRestore()
})

describe.each(PLATFORMS)('$name', (platform) => {
  async function start(onClass, onMethod) {
    const events = []
    site.handler = await startNest(platform, {
      imports: [EpopModule.forRoot({ ...OPTIONS, onEvent: (event) => events.push(summary(event)) })],
      controllers: [controller([Controller(), ...onClass], { list: [Get('orders'), ...onMethod] })],
    })
    return events
  }

  test('@Observe reports on a public route, and sets no caller', async () => {
    const events = await start([Public(), Observe()], [Observe({ scope: 'admin' })])
    expect(await send(site.port, { headers: epop() })).toMatchObject({ status: 200, text: '{}' })
    expect(events).toEqual(['observed', 'observed insufficient_scope'])
  })

  test('@Observe opens no route, and reports once after @Protect', async () => {
    const events = await start([], [Protect(), Observe({ schemes: ['DPoP'] })])
    expect((await send(site.port, { headers: {} })).status).toBe(401)
    expect((await send(site.port, { headers: epop() })).status).toBe(200)
    expect(events).toEqual(['refused no_credential', 'accepted', 'observed scheme_not_accepted'])
  })

  test('a wrong @Observe stops the application', async () => {
    await expect(start([], [Observe({ scopes: 'a' })])).rejects.toThrow('scopes')
    expect(() => Observe(class {})).toThrow('use @Observe()')
  })
})
