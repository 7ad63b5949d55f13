// Test files share one thread here. A test that a mutant has failed must not fail the next mutant's tests too.
import { beforeEach, inject, vi } from 'vitest'

vi.useRealTimers()
vi.restoreAllMocks()
vi.unstubAllEnvs()
vi.unstubAllGlobals()

// Stryker turns a mutant on after the test file has loaded. Until then, the previous one would still be on.
globalThis[inject('globalNamespace')].activeMutant = undefined

/** Parts of the titles of tests that take seconds. A surviving mutant would run each one that covers it. */
const SLOW_TESTS = [
  'keeps up with steady traffic',
  'over its capacity, is full exactly',
  'the reply is a body that never ends',
  'calls that hang count toward the limit',
  'strangers cause a bounded number of fetches',
]

beforeEach(({ task, skip }) => skip(SLOW_TESTS.some((title) => task.name.includes(title))))
