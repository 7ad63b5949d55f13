export const IN_FLIGHT = 32
const ROUNDS = 48

/** Requests that are ready to run. Each throws if its verdict is wrong. */
export type Batch = (() => unknown)[]

/** Makes a new batch for each round. That work is not timed. */
export type Contender = () => Batch | Promise<Batch>

/** Times are in microseconds for each request. */
export interface Cost {
  cpu: number
  wall: number
}

/** The mean of the middle half. It drops outliers, and is steadier than a median when the machine's speed swings. */
function trimmedMean(values: number[]): number {
  const quarter = Math.floor(values.length / 4)
  const middle = values.toSorted((a, b) => a - b).slice(quarter, values.length - quarter)
  return middle.reduce((sum, value) => sum + value, 0) / middle.length
}

export function percentile(values: number[], share: number): number {
  return values.toSorted((a, b) => a - b)[Math.floor(values.length * share)] ?? Number.NaN
}

/** Runs the contenders in short interleaved rounds, so that noise affects all alike, and returns each one's trimmed mean. */
export async function inRounds<Name extends string, Field extends string>(
  contenders: Record<Name, () => Promise<Record<Field, number>>>,
  rounds: number = ROUNDS,
  warmUp: number = Math.ceil(rounds / 4),
): Promise<Record<Name, Record<Field, number>>> {
  const entries = Object.entries<() => Promise<Record<string, number>>>(contenders)
  const samples = entries.map((): Record<string, number>[] => [])
  for (let round = -warmUp; round < rounds; round++) {
    for (const [index, [, run]] of entries.entries()) {
      const sample = await run()
      // The rounds before 0 warm up the compiler and the caches.
      if (round >= 0) samples[index]?.push(sample)
    }
  }
  const summarize = (taken: Record<string, number>[] = []): unknown =>
    Object.fromEntries(
      Object.keys(taken[0] ?? {}).map((field) => [field, trimmedMean(taken.map((s) => s[field] ?? 0))]),
    )
  return Object.fromEntries(entries.map(([name], index) => [name, summarize(samples[index])])) as never
}

export async function runAll(batch: Batch, inFlight: number): Promise<void> {
  const queue = batch.values()
  const workers = Array.from({ length: inFlight }, async () => {
    for (const run of queue) await run()
  })
  await Promise.all(workers)
}

/** Measures a contender. CPU time is the whole process's, so work in the thread pool counts. */
export function costOf(contender: Contender, inFlight: number = IN_FLIGHT): () => Promise<Cost> {
  return async () => {
    const batch = await contender()
    // Moves the batch out of the young generation, or the first contender to allocate would pay for that.
    for (let pass = 0; pass < 2; pass++) globalThis.gc?.({ type: 'minor' })
    const [cpuStart, wallStart] = [process.cpuUsage(), performance.now()]
    await runAll(batch, inFlight)
    const { user, system } = process.cpuUsage(cpuStart)
    return {
      cpu: (user + system) / batch.length,
      wall: ((performance.now() - wallStart) * 1000) / batch.length,
    }
  }
}

export function table(head: string[], rows: (string | number)[][]): string {
  const cell = (value: string | number): string =>
    typeof value === 'string'
      ? value
      : value.toLocaleString('en', { maximumFractionDigits: value < 100 ? 1 : 0 })
  return [head, head.map(() => '---'), ...rows].map((row) => `| ${row.map(cell).join(' | ')} |`).join('\n')
}

/** Formats a cost with its ratio to a baseline, such as `61.2 (1.18×)`. */
export function withRatio(cost: number, baseline: number): string {
  return `${cost.toFixed(cost < 100 ? 1 : 0)} (${(cost / baseline).toFixed(2)}×)`
}
