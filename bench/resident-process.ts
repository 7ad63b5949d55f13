// Holds a verifier and nothing else, so that its growth is the verifier's. It never forces a collection.
import { createReadStream } from 'node:fs'
import process from 'node:process'
import { createInterface } from 'node:readline'
import { createVerifier } from '@epop/core'

const { file, options, url, marks } = JSON.parse(process.argv[2] as string)
const verifier = createVerifier(options)
await verifier.ready()

const before = process.memoryUsage.rss()
const growth: number[] = []
let count = 0
for await (const line of createInterface({ input: createReadStream(file) })) {
  const result = await verifier.verifyRequest({ method: 'GET', url, headers: JSON.parse(line) })
  if (!result.ok) throw new Error(`Expected acceptance, got ${result.reason}`)
  if (marks.includes(++count)) growth.push((process.memoryUsage.rss() - before) / 2 ** 20)
}
console.log(JSON.stringify(growth))
process.exit()
