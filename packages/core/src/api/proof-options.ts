import { backend } from '#crypto'
import { ALGORITHMS } from '../model/algorithms.ts'
import { readCnonceOptions } from '../proof/cnonce.ts'
import type { ProofPolicy } from '../proof/policy.ts'
import type { ReplayPolicy } from '../replay/claim.ts'
import { Cache } from '../util/cache.ts'
import { isOnWorkers } from '../util/host.ts'
import * as option from '../util/option.ts'
import { defaultStore } from './default-store.ts'
import type { ProofOptions } from './options.ts'

/** All that `ProofOptions` sets. An issuer runs the proof and replay steps with it. */
export interface ProofAndReplayPolicy extends ProofPolicy, ReplayPolicy {
  cacheSize: number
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

export function readProofPolicy(options: ProofOptions): ProofAndReplayPolicy {
  const available = ALGORITHMS.filter((alg) => alg !== 'Ed448' || backend.hasEd448)
  const now = option.callback(options.now, 'now') ?? (() => Date.now())
  const { algorithms = available, maxAge = 60, clockSkew = 30, sodium } = options
  // An isolate has 128 MB in all.
  const { replay = defaultStore(now), cacheSize = isOnWorkers() ? 5000 : 20_000 } = options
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
