import { backend } from '#crypto'
import { ALGORITHMS } from '../model/algorithms.ts'
import { readCnonceOptions } from '../proof/cnonce.ts'
import { headerBytes } from '../proof/jws.ts'
import type { ProofPolicy } from '../proof/policy.ts'
import type { ReplayPolicy } from '../replay/claim.ts'
import { memoryReplayStore } from '../replay/memory.ts'
import type { ReplayStore } from '../replay/store.ts'
import { giveClock } from '../replay/store-clock.ts'
import { Cache } from '../util/cache.ts'
import { MEGABYTE } from '../util/memory-size.ts'
import * as option from '../util/option.ts'
import { isOnWorkers, isUnderTest, multiInstancePlatform } from '../util/runtime.ts'
import type { ProofOptions } from './options.ts'

/** All that `ProofOptions` sets. An issuer uses it to run the proof and replay steps. */
export interface ProofAndReplayPolicy extends ProofPolicy, ReplayPolicy {
  cacheSize: number
  /** The most memory for each of the two caches, unless the heap is too small for that. */
  cacheBytes: number
}

const DEFAULT_CACHE_BYTES = 24 * MEGABYTE
/** The memory that is allowed for each entry that a `cacheSize` asks for. */
const BYTES_PER_ENTRY = 8192

export const PROOF_OPTIONS: readonly (keyof ProofOptions)[] = [
  'algorithms',
  'maxAge',
  'clockSkew',
  'cnonce',
  'replay',
  'now',
  'cacheSize',
  'threadPool',
  'sodium',
]

export function readProofPolicy(options: ProofOptions): ProofAndReplayPolicy {
  const available = ALGORITHMS.filter((alg) => alg !== 'Ed448' || backend.hasEd448)
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const { algorithms = available, maxAge = 60, clockSkew = 30, sodium } = options
  // A Workers isolate has only 128 MB of memory.
  const { replay = defaultStore(now), cacheSize = isOnWorkers() ? 5000 : 20_000 } = options
  if (!Number.isFinite(now())) option.wrong('now', 'must return milliseconds since the epoch')
  if (maxAge === 0) option.wrong('maxAge', 'must be more than zero')
  if (typeof replay?.claim !== 'function')
    option.wrong(
      'replay',
      'must be a store with a claim method, such as postgresReplayStore(pool) or redisReplayStore(client)',
    )
  if (sodium !== undefined && typeof sodium?.crypto_sign_verify_detached !== 'function') {
    option.wrong('sodium', 'must be the sodium-native module')
  }
  option.integer(cacheSize, 'cacheSize', 0)
  giveClock(replay, now, options.now === undefined)
  const cacheBytes = Math.max(DEFAULT_CACHE_BYTES, (options.cacheSize ?? 0) * BYTES_PER_ENTRY)
  return {
    algorithms: option.listOf(algorithms, 'algorithms', available),
    maxAge: option.seconds(maxAge, 'maxAge'),
    clockSkew: option.seconds(clockSkew, 'clockSkew'),
    cnonce: readCnonceOptions(options.cnonce),
    replay,
    now,
    tuning: { threadPool: option.flag(options.threadPool, 'threadPool'), sodium },
    cacheSize,
    cacheBytes,
    headers: new Cache(cacheSize, { maxBytes: cacheBytes, bytesOf: headerBytes }),
  }
}

// An application may have a few verifiers. More than this suggests that it creates one for each request.
const MAX_EXPECTED_STORES = 10

let stores = 0
let hasWarned = false

/** Creates the in-memory replay store, and warns once where such a store cannot stop every replay. */
export function defaultStore(now: () => number): ReplayStore {
  if (!hasWarned) {
    const isRepeated = ++stores > MAX_EXPECTED_STORES && !isUnderTest()
    const where = isRepeated ? 'when a verifier is built again and again' : multiInstancePlatform()
    if (where) {
      hasWarned = true
      console.warn(
        `epop: replays can pass ${where}, because the default replay store lives in one verifier's memory. ` +
          'Build the verifier once, and set "replay" to a store that all instances share.',
      )
    }
  }
  return memoryReplayStore({ now })
}
