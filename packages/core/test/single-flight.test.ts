// What workerd does to a shared call is tested on workerd itself, in test/runtimes.
import { afterEach, beforeEach, expect, test, vi } from 'vitest'
import { never } from '../../../test/support/scripted-issuer.ts'
import { SingleFlight } from '../src/util/single-flight.ts'

beforeEach(() => void vi.useFakeTimers())
afterEach(() => void vi.useRealTimers())

test("callers share a call's failure, and the next caller starts a new call", async () => {
  const calls = new SingleFlight()
  const start = vi.fn(() => Promise.reject(new Error('down')))
  const results = await Promise.allSettled([calls.share('a', start), calls.share('a', start)])
  expect(results).toMatchObject(Array(2).fill({ reason: { message: 'down' } }))
  expect(start).toHaveBeenCalledTimes(1)
  expect(await calls.share('a', async () => 'up')).toBe('up')
})

test('a call that never settles counts toward the limit for five minutes, and then leaves no timer', async () => {
  const calls = new SingleFlight(1)
  void calls.runAlone(never)
  await vi.advanceTimersByTimeAsync(299_000)
  await expect(calls.runAlone(never)).rejects.toThrow('1 calls are in flight')
  await vi.advanceTimersByTimeAsync(3000)
  expect([await calls.runAlone(async () => 'done'), vi.getTimerCount()]).toEqual(['done', 0])
})
