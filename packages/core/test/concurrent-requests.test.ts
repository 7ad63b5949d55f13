import { AsyncLocalStorage } from 'node:async_hooks'
import { memoryReplayStore } from '@epop/core'
import { expect, test, vi } from 'vitest'
import { API, epop, NOW, thiefKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'

/** Calls each function in a callback of its own in one turn, as a server does for sockets that are ready. */
const inOneTurn = (calls) =>
  Promise.all(calls.map((call) => new Promise((resolve) => setImmediate(() => resolve(call())))))

const later = (verdict) => new Promise((resolve) => setTimeout(resolve, 1, verdict))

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
