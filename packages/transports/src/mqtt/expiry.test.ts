import { expect, it, onTestFinished, vi } from 'vitest'
import { whenReached } from './expiry.ts'

it('waits longer than one timer can, without spinning, and can be cancelled', () => {
  vi.useFakeTimers()
  onTestFinished(() => void vi.useRealTimers())
  const year = 365 * 86_400_000
  const [end, cancelled, now] = [vi.fn(), vi.fn(), vi.fn(Date.now)]
  whenReached(Date.now() + year, now, end)
  whenReached(Date.now() + year, Date.now, cancelled)()
  vi.advanceTimersByTime(1000)
  expect(now).toHaveBeenCalledOnce()
  vi.advanceTimersByTime(year - 1001)
  expect(end).not.toHaveBeenCalled()
  vi.advanceTimersByTime(1)
  expect(end).toHaveBeenCalledOnce()
  expect(cancelled).not.toHaveBeenCalled()
})
