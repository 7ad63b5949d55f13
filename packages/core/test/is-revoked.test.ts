import { afterEach, expect, test, vi } from 'vitest'
import { bearer, dpop, epop, thiefKey, token } from '../../../test/support/signer.ts'
import { harness } from '../../../test/support/verify.ts'
import { createAdapter } from '../src/index.ts'

afterEach(() => void vi.useRealTimers())

function start() {
  const isRevoked = vi.fn(() => false)
  return { isRevoked, ...harness({ isRevoked, schemes: ['EPOP', 'DPoP', 'Bearer'] }) }
}

test.each([epop, dpop, bearer])(
  'stops a cached token, a later guard and verifier.authorize: %o',
  async (headers) => {
    const { isRevoked, verifier, check } = start()
    const guard = createAdapter({ toRequest: (request) => request, responseHeader() {} }, verifier).guard()
    const request = { method: 'GET', url: '/orders', headers: headers() }
    const { auth } = await guard(request)
    expect(isRevoked.mock.calls).toEqual([[auth]])
    isRevoked.mockReturnValue(true)
    expect(await check(headers())).toBe('token_revoked')
    expect((await guard(request)).reason).toBe('token_revoked')
    expect((await verifier.authorize(auth, {})).reason).toBe('token_revoked')
    isRevoked.mockReturnValue(false)
    expect(await check(headers())).toBe(200)
  },
)

test('is asked only about a caller who holds the key of an authentic token', async () => {
  const { isRevoked, check } = start()
  expect(await check(epop({ ntk: token() }, {}, thiefKey))).toBe('key_mismatch')
  expect(await check(bearer(token()))).toBe('bound_token_as_bearer')
  expect(isRevoked).not.toHaveBeenCalled()
})

test.each([undefined, null, 0, 1, 'false'])('gives 503 for the result %j', async (answer) => {
  const { isRevoked, check, events } = start()
  isRevoked.mockResolvedValue(answer)
  expect(await check(epop())).toBe('revocation_unavailable')
  expect(events.at(-1)).toMatchObject({
    status: 503,
    expected: 'a boolean within 5000 ms',
    received: typeof answer,
  })
})

test('gives 503 for an exception, and leaves the proof unspent', async () => {
  const { isRevoked, check, events } = start()
  const headers = epop()
  isRevoked.mockImplementationOnce(() => {
    throw new Error('down')
  })
  expect(await check(headers)).toBe('revocation_unavailable')
  expect(events.at(-1).received).toBe('down')
  expect([await check(headers), await check(headers)]).toEqual([200, 'replayed'])
})

test('gives 503 after five seconds without an answer', async () => {
  vi.useFakeTimers({ toFake: ['setTimeout'] })
  const { isRevoked, check, events } = start()
  isRevoked.mockImplementation(() => {
    vi.advanceTimersByTimeAsync(5000)
    return new Promise(() => {})
  })
  expect(await check(epop())).toBe('revocation_unavailable')
  expect(events.at(-1).received).toBe('the call timed out after 5000 ms')
})

test('must be a function', () => expect(() => harness({ isRevoked: true })).toThrow('"isRevoked"'))
