import { AsyncLocalStorage } from 'node:async_hooks'
import { execFileSync } from 'node:child_process'
import { memoryReplayStore } from '@epop/core'
import { afterEach, expect, test, vi } from 'vitest'
import { API, epop, NOW, thiefKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

/** Calls each function in a callback of its own in one turn, as a server does for sockets that are ready. */
const inOneTurn = (calls) =>
  Promise.all(calls.map((call) => new Promise((resolve) => setImmediate(() => resolve(call())))))

const later = (verdict) => new Promise((resolve) => setTimeout(resolve, 1, verdict))

/** When three requests of one turn are read and claimed, after one that fills the caches. */
async function orderWith(answer) {
  const order = []
  const { check } = harness({ replay: { claim: () => order.push('claim') && answer() } })
  await check(epop())
  order.length = 0
  await inOneTurn([epop(), epop(), epop()].map((headers) => () => order.push('read') && check(headers)))
  return order.join(' ')
}

const ONE_BY_ONE = 'read claim read claim read claim'

afterEach(() => vi.unstubAllGlobals())

test('while a claim waits for the store, further requests of the turn are judged together', async () => {
  expect(await orderWith(() => later(true))).toBe('read claim read read claim claim')
})

test.each([
  ['at once', () => true],
  ['within the turn', async () => true],
  ['with an error', () => Promise.reject(new Error('down'))],
])('with a store that answers %s, no request leaves its turn', async (_name, answer) => {
  expect(await orderWith(answer)).toBe(ONE_BY_ONE)
})

test('a proof that did not come over HTTP is read at once, however busy the store is', async () => {
  const now = vi.fn(() => NOW * 1000)
  const { check, verifier } = harness({ now, replay: { claim: () => later(true) } })
  await check(epop())
  const envelope = epop().authorization.slice('EPOP '.length)
  const readAtOnce = async () => {
    now.mockClear()
    const result = verifier.verifyEnvelope(envelope, { res: `${API}/orders`, method: 'GET' })
    return [now.mock.calls.length > 0, (await result).ok]
  }
  expect(await inOneTurn([() => check(epop()), readAtOnce])).toEqual([200, [true, true]])
})

test("a rule's function is called within the call, however busy the store is", async () => {
  const { check } = harness({ replay: { claim: () => later(true) } })
  await check(epop())
  let current: string | undefined
  const call = () => {
    current = 'GET'
    const verdict = check(epop(), { rctx: { method: () => current } })
    current = undefined
    return verdict
  }
  expect(await inOneTurn([call, call])).toEqual([200, 200])
})

test('a request that waits is judged by the credential that it came with', async () => {
  const { check } = harness({ replay: { claim: () => later(true) } })
  await check(epop())
  const stripped = () => {
    const headers = epop()
    const verdict = check(headers)
    delete headers.authorization
    return verdict
  }
  expect(await inOneTurn([stripped, stripped])).toEqual([200, 200])
})

test('on Workers no request waits for another', async () => {
  vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' })
  expect(await orderWith(() => later(true))).toBe(ONE_BY_ONE)
})

test('requests of one turn keep their own verdicts and their own async context', async () => {
  const context = new AsyncLocalStorage()
  const store = memoryReplayStore()
  const { check } = harness({ replay: { claim: (...args) => later(store.claim(...args)) } })
  const rule = { authorize: (_auth, request) => context.getStore() === request.headers }
  await check(epop())
  const twice = epop()
  const requests = [epop(), twice, epop({ ntk: token() }, {}, thiefKey), twice, epop()]
  const verdicts = await inOneTurn(
    requests.map((headers) => () => context.run(headers, check, headers, rule)),
  )
  expect(verdicts).toEqual([200, 200, 'key_mismatch', 'replayed', 200])
})

test('the turn ends under fake timers, even those set before core was loaded', () => {
  const program = `
    globalThis.setImmediate = require('node:timers').setImmediate = () => {}
    require('node:timers/promises').setImmediate = () => new Promise(() => {})
    import('./packages/core/src/crypto/node.ts').then(({ backend }) => backend.endOfTurn()).then(() => console.log('ended'))`
  expect(execFileSync(process.execPath, ['--import=tsx', '-e', program], { encoding: 'utf8' })).toBe(
    'ended\n',
  )
})
