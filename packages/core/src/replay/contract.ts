// Only web standards are used here, so that a store for Workers can be tested where it runs.
import type { ReplayStore } from './store.ts'

/** One rule that a replay store must keep. */
export interface ContractCase {
  name: string
  /** Rejects, saying what went wrong, when the store breaks the rule. */
  run(): Promise<void>
}

/** Options of `replayStoreContract`. */
export interface ContractOptions {
  /** Milliseconds after its `ttl` by which a key must be gone. Default 3000; `Infinity` drops that case. */
  forgetsWithin?: number | undefined
  /** Makes the store's backend unreachable while `during` runs. Adds the case for outages. */
  outage?: ((during: () => Promise<void>) => Promise<void>) | undefined
  /** Kills the store's backend, as a crash would, and starts it again. Adds the case for restarts. */
  restart?: (() => Promise<void>) | undefined
}

const MINUTE = 60_000
const RESUME_WITHIN = 20_000

/**
 * The rules of `ReplayStore`, as cases for any test runner. They use random keys that expire within minutes.
 *
 * @param open Gives a store. Each call stands for one instance of an API: all must share their data.
 *
 * @example
 * for (const { name, run } of replayStoreContract(() => myStore(database))) test(name, run)
 */
export function replayStoreContract(
  open: () => ReplayStore | Promise<ReplayStore>,
  options: ContractOptions = {},
): ContractCase[] {
  const { forgetsWithin = 3000, outage, restart, ...rest } = options
  const [unknown] = Object.keys(rest)
  const misuse = (problem: string) => new TypeError(`replayStoreContract: ${problem}`)
  if (typeof open !== 'function') throw misuse('"open" must be a function that gives a store')
  if (unknown !== undefined) throw misuse(`unknown option "${unknown}"`)
  if (typeof forgetsWithin !== 'number' || !(forgetsWithin > 0))
    throw misuse('"forgetsWithin" must be above 0')
  if (outage !== undefined && typeof outage !== 'function') throw misuse('"outage" must be a function')
  if (restart !== undefined && typeof restart !== 'function') throw misuse('"restart" must be a function')

  const cases: ContractCase[] = []
  function rule(name: string, check: (a: ReplayStore, b: ReplayStore, key: string) => Promise<void>): void {
    cases.push({ name, run: async () => check(await open(), await open(), randomKey()) })
  }

  rule('answers true to the first claim and false to later ones, on any instance', async (a, b, key) => {
    demand((await claim(a, key)) === true, 'A new key did not give true')
    demand((await claim(a, key)) === false, 'A spent key did not give false')
    demand((await claim(b, key)) === false, 'A spent key did not give false on another instance')
  })

  rule('lets exactly one of 100 simultaneous claims win', async (a, b, key) => {
    const verdicts = await Promise.all(Array.from({ length: 100 }, (_, i) => claim(i % 2 ? a : b, key)))
    const winners = verdicts.filter(Boolean).length
    demand(winners === 1, `${winners} claims of one key won`)
  })

  rule('gives each of many simultaneous claims its own verdict', async (a) => {
    const keys = Array.from({ length: 60 }, randomKey)
    const isSpent = (index: number) => index % 3 === 0
    await Promise.all(keys.filter((_, i) => isSpent(i)).map((key) => claim(a, key)))
    const verdicts = await Promise.all(keys.map((key) => claim(a, key)))
    const allRight = verdicts.every((verdict, i) => verdict === !isSpent(i))
    demand(allRight, 'A claim got the wrong verdict')
  })

  rule('tells apart keys that differ in one character or in case', async (a, _, key) => {
    const stem = key.slice(2)
    for (const similar of [`a${stem}A`, `A${stem}A`, `-${stem}A`, `_${stem}A`, `a${stem}E`]) {
      demand(await claim(a, similar), 'Two different keys were taken for one')
    }
  })

  rule('knows a key whatever ttl and issuedAt come with it', async (a, _, key) => {
    await claim(a, key)
    demand(!(await a.claim(key, 1, Date.now() + 5000)), 'A spent key won with another issuedAt')
    await sleep(50)
    demand(!(await claim(a, key)), 'A losing claim shortened the life of the entry')
  })

  rule('remembers a key for its whole ttl', async (a, _, key) => {
    const ttl = 1499
    const start = performance.now()
    await claim(a, key, ttl)
    await sleep(1100)
    const wonAgain = await claim(a, key)
    // A stalled machine proves nothing.
    demand(!wonAgain || performance.now() - start >= ttl, 'A key was forgotten before its ttl was over')
  })

  if (forgetsWithin !== Infinity) {
    rule('forgets a key after its ttl', async (a, _, key) => {
      await claim(a, key, 100)
      for (let waited = 0; waited < 100 + forgetsWithin; waited += 100) {
        await sleep(100)
        if (await claim(a, key, 100)) return
      }
      demand(false, 'A key outlived its ttl, which is in milliseconds')
    })
  }

  if (restart) {
    rule('grants no spent key after a restart of its backend, and resumes', async (a, b, key) => {
      // The ttl is long, so that the key cannot expire during a slow restart.
      const [ttl, issuedAt] = [10 * MINUTE, Date.now()]
      demand(await a.claim(key, ttl, issuedAt), 'A new key did not give true')
      await restart.call(options)
      // A store that has lost its data may throw instead of answering false.
      const winsAgain = (store: ReplayStore) => isGranted(() => store.claim(key, ttl, issuedAt))
      for (const store of [a, b, await open()]) {
        const deadline = performance.now() + RESUME_WITHIN
        let hasResumed = false
        while (!hasResumed) {
          demand(performance.now() < deadline, 'No new key gave true within 20 seconds of the restart')
          hasResumed = await isGranted(() => claim(store, randomKey()))
          demand(!(await winsAgain(store)), 'A key that was spent before the restart won again')
          if (!hasResumed) await sleep(100)
        }
      }
    })
  }

  if (outage) {
    rule('throws within 4 seconds when it cannot know', async (a, _, key) => {
      await claim(a, randomKey())
      let outcome = 'was never tried'
      await outage.call(options, async () => {
        const answer = claim(a, key).then((verdict) => `gave ${verdict}`)
        outcome = await new Promise<string>((resolve) => {
          const timer = setTimeout(resolve, 4000, 'hung')
          answer.then(resolve, () => resolve('threw')).then(() => clearTimeout(timer))
        })
      })
      demand(outcome === 'threw', `During the outage a claim ${outcome}`)
    })
  }
  return cases
}

function randomKey(): string {
  const base64 = btoa(String.fromCharCode(...crypto.getRandomValues(new Uint8Array(32))))
  return base64.slice(0, 43).replaceAll('+', '-').replaceAll('/', '_')
}

function sleep(milliseconds: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, milliseconds))
}

async function claim(store: ReplayStore, key: string, ttl = MINUTE): Promise<boolean> {
  return store.claim(key, ttl, Date.now())
}

async function isGranted(attempt: () => boolean | Promise<boolean>): Promise<boolean> {
  try {
    return await attempt()
  } catch {
    return false
  }
}

function demand(kept: boolean, breach: string): void {
  if (!kept) throw new Error(breach)
}
