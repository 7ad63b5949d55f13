import { randomBytes } from 'node:crypto'
import pg from 'pg'
import oldPg from 'pg-oldest'
import OldPool from 'pg-pool-oldest'
import { onTestFinished, vi } from 'vitest'

/** `pg-oldest` alone would get the newest pg-pool. */
export const VERSIONS = [
  { version: 'the newest pg', newPool: (config) => new pg.Pool(config) },
  { version: 'pg 8.0', newPool: (config) => new OldPool(config, oldPg.Client) },
]

/** A pool that ends with the test. It has no listener for errors, so one that the store lets through fails the run. */
export function ownPool(server, config = {}, { newPool } = VERSIONS[0]) {
  const pool = newPool({ ...server.config, ...config })
  onTestFinished(async () => {
    if (!pool.ending) await pool.end()
  })
  return pool
}

export const newKey = () => randomBytes(32).toString('base64url')
export const newTable = () => `replay_${randomBytes(6).toString('hex')}`
export const claim = (store, key = newKey(), ttl = 120_000) => store.claim(key, ttl, Date.now())
export const eventually = (check) => vi.waitFor(check, { timeout: 25_000, interval: 25 })

/** For tests that are not about the deadline, on a busy machine. */
export const PATIENT = { timeout: 20_000 }
