// Test files share one thread here. A test that a mutant has failed must not fail the next mutant's tests too.
import { vi } from 'vitest'

vi.useRealTimers()
vi.unstubAllEnvs()
vi.unstubAllGlobals()
