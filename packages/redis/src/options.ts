/** Options of `redisReplayStore`. */
export interface RedisReplayStoreOptions {
  /** Starts every key, after the client's own `keyPrefix`. Default `'epop:'`. */
  prefix?: string | undefined
  /** Milliseconds within which a claim is answered or throws, whatever the client's settings. Default 1000. */
  timeout?: number | undefined
  /**
   * Refuse proofs issued before a restart, flush or failover, which Redis may have forgotten. Default true.
   * `'strict'` also refuses those dated up to twice `clockSkew` later, and treats a first use as data loss.
   */
  fence?: boolean | 'strict' | undefined
  /** How many replicas must confirm a claim (`WAIT`) before it counts. Default 0. */
  wait?: number | undefined
  /** The most claims unanswered on a connection, and the most waiting for one. Default 10,000. */
  maxPending?: number | undefined
}

export interface Settings {
  prefix: string
  timeout: number
  fence: boolean | 'strict'
  wait: number
  maxPending: number
}

export function readOptions(options: RedisReplayStoreOptions): Settings {
  if (typeof options !== 'object' || options === null || Array.isArray(options)) {
    throw new TypeError('redisReplayStore: options must be an object')
  }
  const { prefix = 'epop:', timeout = 1000, fence = true, wait = 0, maxPending = 10_000, ...rest } = options
  const [unknown] = Object.keys(rest)
  if (unknown !== undefined) throw new TypeError(`redisReplayStore: unknown option "${unknown}"`)
  if (typeof prefix !== 'string') throw new TypeError('redisReplayStore: "prefix" must be a string')
  if (typeof fence !== 'boolean' && fence !== 'strict') {
    throw new TypeError(`redisReplayStore: "fence" must be true, false or 'strict'`)
  }
  return {
    prefix,
    fence,
    timeout: wholeNumber('timeout', timeout, 1),
    wait: wholeNumber('wait', wait, 0),
    maxPending: wholeNumber('maxPending', maxPending, 1),
  }
}

/** A longer timer would fire at once. */
const LARGEST = 2 ** 31 - 1

function wholeNumber(name: string, value: number, least: number): number {
  if (Number.isInteger(value) && value >= least && value <= LARGEST) return value
  throw new TypeError(`redisReplayStore: "${name}" must be a whole number from ${least} to ${LARGEST}`)
}
