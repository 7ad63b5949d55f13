import { randomBytes } from 'node:crypto'
import { mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { replayStoreContract } from '@epop/redis/contract'
import { afterAll, afterEach, beforeEach, expect, test } from 'vitest'
import { bundle, pathOf, startWorkerd } from './workerd.ts'

const MINUTE = 60_000
const script = await bundle(pathOf('probe.ts'))
const folder = mkdtempSync(join(tmpdir(), 'epop-workers-'))
const randomKeys = (length) => Array.from({ length }, () => randomBytes(32).toString('base64url'))

const CLASSES = { REPLAY: 'Probed', SILENT: 'Silent', STRANGER: 'Stranger', NO_SQL: 'NoSql' }

/** Two Workers, and so two isolates, that share the first one's objects. */
function start(durableObjectsPersist) {
  const bindings = Object.entries(CLASSES).map(([name, className]) => [
    name,
    { className, scriptName: 'a', useSQLite: name !== 'NO_SQL' },
  ])
  const worker = { modules: true, script, compatibilityDate: '2026-01-01' }
  const workers = ['a', 'b'].map((name) => ({
    ...worker,
    name,
    durableObjects: Object.fromEntries(bindings),
  }))
  return startWorkerd({ workers, durableObjectsPersist })
}

let [workerd, disk, binding] = []
beforeEach(() => {
  disk = mkdtempSync(join(folder, 'objects-'))
  workerd = start(disk)
  binding = 'REPLAY'
})
afterEach(() => workerd.dispose())
afterAll(() => rmSync(folder, { recursive: true }))

let opened = 0
async function open() {
  const worker = await workerd.getWorker(opened++ % 2 ? 'a' : 'b')
  async function claim(key, ttl) {
    const body = JSON.stringify({ binding, key, ttl })
    const { verdict, error } = await (
      await worker.fetch('http://localhost/', { method: 'POST', body })
    ).json()
    if (error) throw new Error(error)
    return verdict
  }
  return { claim }
}

async function claimAll(keys, ttl = MINUTE) {
  const store = await open()
  return [...new Set(await Promise.all(keys.map((key) => store.claim(key, ttl))))]
}

async function askShard(index, method = 'GET') {
  const namespace = await workerd.getDurableObjectNamespace('REPLAY', 'a')
  return namespace.get(namespace.idFromName(`epop-${index}`)).fetch('http://localhost/', { method })
}
const shardState = async (index) => (await askShard(index)).json()
const shardStates = () => Promise.all(Array.from({ length: 32 }, (_, index) => shardState(index)))

async function outage(during) {
  binding = 'SILENT'
  await during()
}
for (const { name, run } of replayStoreContract(open, { outage })) test(name, run)

test('spreads keys over 32 objects, and always sends a key to the same one', async () => {
  await claimAll(['A', 'token:A'])
  const used = (await shardStates()).flatMap(({ rows }, index) => (rows ? [index] : []))
  // 65 and 668, modulo 32. Another release must find these entries.
  expect(used).toEqual([1, 28])
  await claimAll(randomKeys(700))
  const rows = (await shardStates()).map((state) => state.rows)
  expect(Math.min(...rows)).toBeGreaterThan(0)
  expect(rows.reduce((sum, each) => sum + each)).toBe(702)
}, 120_000)

test('remembers its keys when an object is reset, and when the runtime restarts', async () => {
  const keys = ['A', ...randomKeys(20)]
  expect(await claimAll(keys, 10 * MINUTE)).toEqual([true])
  const { life } = await shardState(1)
  await askShard(1, 'DELETE').catch(() => {})
  expect((await shardState(1)).life).not.toBe(life)
  expect(await claimAll(keys)).toEqual([false])

  await workerd.dispose()
  workerd = start(disk)
  expect(await claimAll(keys)).toEqual([false])
})

test('frees expired entries with no further claim, keeps live ones, and then sets no alarm', async () => {
  // 'A' and 'a' share object 1. The long entry comes first, so the short one must move the alarm forward.
  await claimAll(['A'], 10 * MINUTE)
  await claimAll(['a', 'B'], 100)
  const both = () => Promise.all([shardState(1), shardState(2)])
  await expect.poll(both, { timeout: MINUTE, interval: 500 }).toMatchObject([
    { rows: 1, alarm: expect.toSatisfy((time) => time > Date.now() + 5 * MINUTE) },
    { rows: 0, alarm: null },
  ])
  expect(await claimAll(['A'])).toEqual([false])
}, 90_000)

test.each([
  ['MISSING', MINUTE, '"namespace" must be'],
  ['STRANGER', MINUTE, 'is it a ReplayObject?'],
  ['NO_SQL', MINUTE, 'new_sqlite_classes'],
  ['REPLAY', 0, 'status 400'],
  ['REPLAY', Number.NaN, 'status 400'],
])('gives no verdict with the binding %s and the ttl %d', async (name, ttl, message) => {
  binding = name
  await expect(claimAll(['A'], ttl)).rejects.toThrow(message)
})

test('is ready only if an object answers, and the check leaves no row or alarm', async () => {
  async function ready(name) {
    const body = JSON.stringify({ binding: name, ready: { replay: true } })
    const worker = await workerd.getWorker('b')
    return (await worker.fetch('http://localhost/', { method: 'POST', body })).json()
  }
  expect((await ready('STRANGER')).error).toMatch(/not ready.*is it a ReplayObject/)
  expect(await ready('REPLAY')).toEqual({ isReady: true })
  const inUse = async () => (await shardStates()).filter(({ rows, alarm }) => rows > 0 || alarm !== null)
  expect(await inUse()).toHaveLength(1)
  await expect.poll(inUse, { timeout: MINUTE, interval: 2000 }).toEqual([])
}, 90_000)
