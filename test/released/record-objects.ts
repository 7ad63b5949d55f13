// Wrote 0.2/objects.json, on workerd. It is run like record.ts, after `pnpm test:interop workers` has installed that.
import { randomBytes } from 'node:crypto'
import { writeFileSync } from 'node:fs'
import { startDumpable } from '../interop/workers/released.ts'

// The test cannot set workerd's clock, so the entries must outlast the project.
const ttl = 100 * 365 * 24 * 3600_000
const { ask, stop } = await startDumpable()

const claims = new Map()
while (claims.size < 32) {
  const { sent } = await ask({ claim: { key: randomBytes(32).toString('base64url'), ttl } })
  if (!claims.has(sent.shard)) claims.set(sent.shard, sent)
}
const dumps = await Promise.all([...claims.keys()].map((shard) => ask({ shard })))
const rows = [...claims.values()].map(({ body }, at) => dumps[at].rows.find(({ key }) => key === body.key))
await stop()

const text = JSON.stringify({ schema: dumps[0].schema, claims: [...claims.values()], rows })
writeFileSync(new URL('0.2/objects.json', import.meta.url), `${text}\n`)
