import { describeKey, generateKeyPair } from '@epop/client'
import { backend } from '@epop/core/internal/crypto'
import { afterEach, beforeEach, expect, it, vi } from 'vitest'
import { createMoqtProof } from '../src/index.ts'
import { EVERYTHING, key, mint, NOW, newKey, relayWith, target, verdict } from './setup.ts'

beforeEach(() => void vi.useFakeTimers({ now: NOW * 1000 }))
afterEach(() => {
  vi.useRealTimers()
  vi.restoreAllMocks()
})

const pass = (seconds) => vi.advanceTimersByTimeAsync(seconds * 1000)

async function open(claims, options = {}, connection = undefined) {
  const relay = relayWith({ now: undefined, ...options })
  const token = await mint({ moqt: EVERYTHING, moqtReval: 10, ...claims })
  const granted = await relay.authorize({ token, ...target, connection: connection?.() })
  return { granted, ...relay.watch(granted, { connection }) }
}

it('refuses an interval that the relay cannot honour', async () => {
  const under = (moqtReval, minRevalidation) =>
    verdict({ moqt: EVERYTHING, moqtReval }, {}, { minRevalidation })
  expect([await under(1), await under(0.5)]).toEqual(['ok', 'token_restricted'])
  expect([await under(30, 30), await under(29, 30), await under(0, 30)]).toEqual([
    'ok',
    'token_restricted',
    'ok',
  ])
})

it('refuses every moqt-reval at a relay that cannot revalidate', async () => {
  const under = (claims) => verdict({ moqt: EVERYTHING, ...claims }, {}, { minRevalidation: false })
  expect([await under({ moqtReval: 300 }), await under({ moqtReval: 0 })]).toEqual([
    'token_restricted',
    'token_restricted',
  ])
  expect(await under({})).toBe('ok')
})

it('takes moqt-reval in a composite, or one that is no interval, as malformed', async () => {
  for (const claims of [
    { or: [{}, { 328: 10 }] },
    { nor: [{ exp: 1, 328: 0 }] },
    { 328: -1 },
    { 328: '10' },
  ]) {
    expect(await verdict({ moqt: EVERYTHING, ...claims })).toBe('token_malformed')
  }
})

it('cuts a stream off when its token expires', async () => {
  const { granted, signal } = await open({ exp: NOW + 25 })
  expect(granted.revalidateAfter).toBe(10)
  await pass(24.9)
  expect(signal.aborted).toBe(false)
  await pass(0.1)
  expect(signal.reason).toEqual({ ok: false, code: 'EXPIRED_AUTH_TOKEN', reason: 'token_expired' })
  expect(vi.getTimerCount()).toBe(0)
})

it('cuts a stream off when its branch expires, or the client moves', async () => {
  let ip = '192.0.2.1'
  const branch = await open({ or: [{ exp: NOW + 15 }] })
  const moving = await open({ catnip: ['192.0.2.0/24'] }, {}, () => ({ ip }))
  await pass(10)
  expect([branch.signal.aborted, moving.signal.aborted]).toEqual([false, false])
  ip = '198.51.100.1'
  await pass(10)
  expect([branch.signal.reason.reason, moving.signal.reason.reason]).toEqual([
    'token_expired',
    'token_restricted',
  ])
})

it('redoes the MAC only when its key is gone', async () => {
  const verify = vi.fn()
  const { importHmacKey } = backend
  vi.spyOn(backend, 'importHmacKey').mockImplementation((...args) => {
    const hmac = importHmacKey(...args)
    return { ...hmac, verify: (...input) => verify() ?? hmac.verify(...input) }
  })
  let keys = [{ ...key }]
  const { signal } = await open({}, { keys: () => keys })
  await pass(50)
  expect(verify).toHaveBeenCalledTimes(1)
  keys = [{ ...key }]
  await pass(50)
  expect([signal.aborted, verify.mock.calls.length]).toEqual([false, 2])
  keys = [newKey()]
  await pass(10)
  expect(signal.reason).toMatchObject({ code: 'UNAUTHORIZED', reason: 'token_signature' })
})

it('never revalidates without an interval, or with zero', async () => {
  const relay = relayWith({ now: undefined })
  for (const claims of [{}, { moqtReval: 0 }]) {
    const granted = await relay.authorize({
      token: await mint({ moqt: EVERYTHING, exp: NOW + 1, ...claims }),
      ...target,
    })
    const { signal } = relay.watch(granted)
    expect([granted.revalidateAfter, signal.aborted, vi.getTimerCount()]).toEqual([undefined, false, 0])
  }
})

it('spends neither the proof nor a single-use token again, and counts from the grant', async () => {
  const keyPair = await generateKeyPair()
  const cnf = { jkt: (await describeKey(keyPair)).jkt }
  const token = await mint({ moqt: EVERYTHING, moqtReval: 100, cnf, catreplay: 1, exp: NOW + 999, 900: 0 })
  const check = vi.fn(() => true)
  const relay = relayWith({ now: undefined, checks: { 900: check } })
  const granted = await relay.authorize({
    token,
    proof: await createMoqtProof({ keyPair, token, ...target }),
    ...target,
  })
  await pass(90)
  const { signal } = relay.watch(granted)
  await pass(410)
  expect([signal.aborted, check.mock.calls.length]).toEqual([false, 6])
})

it('leaves no timer and stays silent once closed, even in mid-check', async () => {
  let answer = () => true
  const { signal, close } = await open({ 900: 0 }, { checks: { 900: () => answer() } })
  let settle
  answer = () =>
    new Promise((resolve) => {
      settle = resolve
    })
  await pass(10)
  close()
  settle(false)
  await pass(0)
  expect([signal.aborted, vi.getTimerCount()]).toEqual([false, 0])
})

it('cuts a stream off when a check hangs, or the connection cannot be read', async () => {
  let isBroken = false
  const hanging = await open({ 900: 0 }, { checks: { 900: () => !isBroken || new Promise(() => {}) } })
  const throwing = await open({}, {}, () => (isBroken ? JSON.parse('') : {}))
  isBroken = true
  await pass(20)
  expect([hanging.signal.reason.reason, throwing.signal.reason.reason]).toEqual([
    'revalidation_overdue',
    'token_restricted',
  ])
})

it('does not spin on an interval longer than a timer can wait', async () => {
  const check = vi.fn(() => true)
  await open({ moqtReval: 1e9, 900: 0 }, { checks: { 900: check } })
  await pass(1)
  expect(check).toHaveBeenCalledTimes(1)
})

it('watches only its own grants', async () => {
  const { granted } = await open({})
  expect(() => relayWith().watch(granted)).toThrow('"granted"')
})

it.each([
  [async () => true, { code: 'UNAUTHORIZED', reason: 'token_revoked' }],
  [() => Promise.reject(new Error('down')), { code: 'INTERNAL_ERROR', reason: 'revocation_unavailable' }],
])('asks isRevoked for each message and at each revalidation: %#', async (answer, denied) => {
  const isRevoked = vi.fn(() => false)
  const { signal } = await open({}, { isRevoked })
  await pass(10)
  expect(signal.aborted).toBe(false)
  isRevoked.mockImplementation(answer)
  await pass(10)
  expect(signal.reason).toMatchObject(denied)
  expect(await verdict({ moqt: EVERYTHING }, {}, { isRevoked })).toBe(denied.reason)
})
