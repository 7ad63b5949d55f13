/** Seeded, so that a failure repeats. `EPOP_CASES` and `EPOP_SEED` make a longer or another run. */
export const RUNS = {
  numRuns: Number(process.env.EPOP_CASES ?? 1000),
  seed: Number(process.env.EPOP_SEED ?? 9449),
}

/** No limit for a longer run. */
export const TIMEOUT = { timeout: process.env.EPOP_CASES ? 0 : 60_000 }
