// Test files share one thread here. A test that a mutant has failed must not fail the next mutant's tests too.
import { inject, vi } from 'vitest'

vi.useRealTimers()
vi.restoreAllMocks()
vi.unstubAllEnvs()
vi.unstubAllGlobals()

// Stryker turns a mutant on after the test file has loaded. Until then, the previous one would still be on.
globalThis[inject('globalNamespace')].activeMutant = undefined
