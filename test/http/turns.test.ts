import { AsyncLocalStorage } from 'node:async_hooks'
import { execFileSync } from 'node:child_process'
import { createAdapter } from '@epop/core'
import { afterEach, expect, test, vi } from 'vitest'
import { epop, OPTIONS, thiefKey, token } from '../support/signer.ts'

const framework = { toRequest: (request) => request, responseHeader: () => undefined }
const get = (headers) => ({ method: 'GET', url: '/orders', headers })

/** Calls each function in a callback of its own in one turn, as a server does for sockets that are ready. */
const inOneTurn = (calls) =>
  Promise.all(calls.map((call) => new Promise((resolve) => setImmediate(() => resolve(call())))))

async function orderOfTwo() {
  const order = []
  const guard = createAdapter(framework, OPTIONS).guard({ authorize: () => order.push('judged') > 0 })
  await guard(get(epop()))
  order.length = 0
  await inOneTurn([epop(), epop()].map((headers) => () => order.push('read') && guard(get(headers))))
  return order
}

afterEach(() => vi.unstubAllGlobals())

test('requests of one turn are all read before any is judged', async () => {
  expect(await orderOfTwo()).toEqual(['read', 'read', 'judged', 'judged'])
})

test('on Workers no request waits for another', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' })
  expect(await orderOfTwo()).toEqual(['read', 'judged', 'read', 'judged'])
})

test('requests of one turn keep their own verdicts and their own async context', async () => {
  const context = new AsyncLocalStorage()
  const authorize = (_auth, request) => context.getStore() === request
  const guard = createAdapter(framework, OPTIONS).guard({ authorize })
  const twice = epop()
  const requests = [epop(), twice, epop({ ntk: token() }, {}, thiefKey), twice, {}, epop()].map(get)
  const results = await inOneTurn(requests.map((request) => () => context.run(request, guard, request)))
  const [first, a, thief, b, ...rest] = results.map(({ reason }) => reason ?? 200)
  expect([first, thief, ...rest]).toEqual([200, 'key_mismatch', 'no_credential', 200])
  expect([a, b].sort()).toEqual([200, 'replayed'])
})

test('a guard answers under fake timers, even those set before it was loaded', () => {
  const program = `
    const timers = require('node:timers')
    globalThis.setImmediate = timers.setImmediate = () => {}
    require('node:timers/promises').setImmediate = () => new Promise(() => {})
    import('./packages/core/src/index.ts').then(async ({ createAdapter }) => {
      const options = ${JSON.stringify(OPTIONS)}
      const guard = createAdapter({ toRequest: (request) => request, responseHeader() {} }, options).guard()
      console.log((await guard({ method: 'GET', url: '/', headers: {} })).reason)
    })`
  const env = { ...process.env, TSX_TSCONFIG_PATH: 'tsconfig.base.json' }
  const output = execFileSync(process.execPath, ['--import=tsx', '-e', program], { env, encoding: 'utf8' })
  expect(output.trim()).toBe('no_credential')
})
