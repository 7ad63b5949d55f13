// Holds a verifier and nothing else, so that its growth is the verifier's. It never forces a collection.
import process from 'node:process'
import { setImmediate } from 'node:timers/promises'
import { createVerifier } from '@epop/core'
import { type Job, MEASURED_EVERY, MS_FOR_A_CLIENT, traffic } from './resident-traffic.ts'

const job: Job = JSON.parse(process.argv[2] as string)
let now = job.startsAt
const verifier = createVerifier({ ...job.options, now: () => now })
await verifier.ready()

const before = process.memoryUsage.rss()
const growth: number[] = []
for (const { count, waves } of traffic(job)) {
  now = job.startsAt + count * MS_FOR_A_CLIENT
  for (const headers of waves.flat()) {
    const result = await verifier.verifyRequest({ method: 'GET', url: job.url, headers })
    if (!result.ok) throw new Error(`Expected acceptance, got ${result.reason}`)
  }
  await setImmediate()
  if (count % MEASURED_EVERY === 0) growth.push(process.memoryUsage.rss() - before)
}
console.log(JSON.stringify(growth))
process.exit()
