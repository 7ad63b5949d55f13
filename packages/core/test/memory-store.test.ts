import fc from 'fast-check'
import { expect, test, vi } from 'vitest'
import { memoryReplayStore } from '../src/replay/memory.ts'
import { ExpiryTable } from '../src/replay/table.ts'

function storeOf(maxEntries?) {
  const clock = { now: 1_800_000_000_000 }
  const store = memoryReplayStore({ maxEntries, now: () => clock.now })
  return { clock, claim: (key, ttl = 1000) => store.claim(key, ttl, clock.now) }
}

test('remembers a key for its whole lifetime, and then forgets it', () => {
  const { clock, claim } = storeOf()
  expect([claim('a'), claim('a'), claim('b')]).toEqual([true, false, true])
  clock.now += 1000
  expect(claim('a')).toBe(false)
  clock.now += 1
  expect([claim('a'), claim('a')]).toEqual([true, false])
})

test('when full, throws for a new key, still knows the old ones, and recovers', () => {
  const { clock, claim } = storeOf(2)
  claim('long', 60_000)
  claim('short')
  expect(() => claim('new')).toThrow('full')
  expect([claim('long'), claim('short')]).toEqual([false, false])
  clock.now += 2000
  expect([claim('new'), claim('long')]).toEqual([true, false])
})

test('keeps up with steady traffic close to its bound, and loses no live key on the way', () => {
  const { clock, claim } = storeOf(11_000)
  let accepted = 0
  for (let index = 0; index < 100_000; index++) {
    clock.now += 1
    if (claim(`key-${index}`, 10_000)) accepted++
  }
  expect(accepted).toBe(100_000)
  const live = Array.from({ length: 10_001 }, (_, age) => `key-${99_999 - age}`)
  expect(live.filter((key) => claim(key))).toEqual([])
  expect(claim('key-89998')).toBe(true)
})

test('forgets nothing and takes nothing while the clock is broken', () => {
  const { clock, claim } = storeOf(2)
  claim('a')
  clock.now = Number.NaN
  expect(() => claim('b')).toThrow('not a number')
  expect(claim('a')).toBe(false)
  clock.now = 1_900_000_000_000
  expect([claim('b'), claim('c')]).toEqual([true, true])
})

test('agrees with a plain map under mixed lifetimes', () => {
  const step = fc.tuple(fc.nat(30), fc.constantFrom(10, 100, 5000), fc.constantFrom(0, 10, 200))
  fc.assert(
    fc.property(fc.array(step, { maxLength: 400, size: 'max' }), (steps) => {
      const { clock, claim } = storeOf(31)
      const expiries = new Map()
      for (const [key, ttl, wait] of steps) {
        clock.now += wait
        const isFree = !(expiries.get(key) >= clock.now)
        expect(claim(String(key), ttl)).toBe(isFree)
        if (isFree) expiries.set(key, clock.now + ttl)
      }
    }),
    { seed: 9449, numRuns: 50 },
  )
})

test('over its capacity, is full exactly when that many keys are live, and rarely copies a table', () => {
  const { clock, claim } = storeOf(5000)
  const compact = vi.spyOn(ExpiryTable.prototype, 'compact')
  const live = []
  let wrong = 0
  for (let index = 0; index < 50_000; index++) {
    clock.now += 1
    while (live[0] < clock.now) live.shift()
    let isTaken = false
    try {
      isTaken = claim(`key-${index}`, 5100)
    } catch {}
    if (isTaken !== live.length < 5000) wrong++
    if (isTaken) live.push(clock.now + 5100)
  }
  expect(wrong).toBe(0)
  expect(compact.mock.calls.length).toBeLessThan(10_000)
})
