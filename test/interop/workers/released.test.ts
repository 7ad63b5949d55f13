// The Durable Object's table as release 0.2 wrote it. Row n of the recording came from claim n.
import { afterEach, beforeEach, expect, test } from 'vitest'
import objects from '../../released/0.2/objects.json' with { type: 'json' }
import { startDumpable } from './released.ts'

let worker
beforeEach(async () => {
  worker = await startDumpable()
})
afterEach(() => worker.stop())

test('a key that release 0.2 stored is a replay, and other keys are accepted', async () => {
  for (const [at, { shard, body }] of objects.claims.entries()) {
    const { key, expires_at } = objects.rows[at]
    const insert = `INSERT INTO spent (key, expires_at) VALUES ('${key}', ${expires_at})`
    await worker.ask({ shard, restore: [...objects.schema, insert] })
    expect(await worker.ask({ claim: body })).toMatchObject({ isFirst: false })
  }
  expect(await worker.ask({ claim: { key: 'another', ttl: 1000 } })).toMatchObject({ isFirst: true })
})

test('a new row is one that release 0.2 can read', async () => {
  const [{ shard, body }] = objects.claims
  const earliest = Date.now() + body.ttl - 1000
  await worker.ask({ claim: body })
  const { schema, rows } = await worker.ask({ shard })
  expect(schema).toEqual(expect.arrayContaining(objects.schema))
  expect(rows).toEqual([{ key: body.key, expires_at: expect.toSatisfy((time) => time > earliest) }])
})
