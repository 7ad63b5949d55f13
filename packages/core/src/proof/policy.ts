import { backend } from '#crypto'
import { ALGORITHMS, type Algorithm } from '../crypto/algorithms.ts'
import type { Tuning } from '../crypto/backend.ts'
import type { ProofOptions } from '../options.ts'
import { memoryReplayStore } from '../replay/memory.ts'
import type { ReplayStore } from '../replay/store.ts'
import { Cache } from '../util/cache.ts'
import * as option from '../util/option.ts'
import { type CnonceSettings, readCnonceOptions } from './cnonce.ts'
import type { ProofHeader } from './jws.ts'

/** What any server needs to judge a proof, be it an API or an issuer. Durations are in seconds. */
export interface ProofPolicy {
  algorithms: readonly Algorithm[]
  maxAge: number
  clockSkew: number
  cnonce: CnonceSettings
  replay: ReplayStore
  now: () => number
  tuning: Tuning
  cacheSize: number
  /** Checked headers with their imported keys, by the header's text. */
  headers: Cache<ProofHeader>
}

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

export function readProofPolicy(options: ProofOptions): ProofPolicy {
  const available = ALGORITHMS.filter((alg) => alg !== 'Ed448' || backend.hasEd448)
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const { algorithms = available, maxAge = 60, clockSkew = 30, cacheSize = 20_000, sodium } = options
  const { replay = memoryReplayStore({ now }) } = options
  if (!Number.isFinite(now())) option.wrong('now', 'must return milliseconds since the epoch')
  if (maxAge === 0) option.wrong('maxAge', 'must be more than zero')
  if (typeof replay?.claim !== 'function') option.wrong('replay', 'must be a store with a claim method')
  if (sodium !== undefined && typeof sodium?.crypto_sign_verify_detached !== 'function') {
    option.wrong('sodium', 'must be the sodium-native module')
  }
  return {
    algorithms: option.listOf(algorithms, 'algorithms', available),
    maxAge: option.seconds(maxAge, 'maxAge'),
    clockSkew: option.seconds(clockSkew, 'clockSkew'),
    cnonce: readCnonceOptions(options.cnonce),
    replay,
    now,
    tuning: { threadPool: option.flag(options.threadPool, 'threadPool'), sodium },
    cacheSize: option.integer(cacheSize, 'cacheSize', 0),
    headers: new Cache(cacheSize),
  }
}
