import { appendFileSync, mkdtempSync, rmSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { API, type Issuer, PATH, presign } from './fixtures.ts'
import { table } from './measure.ts'
import { runOn } from './programs.ts'

const MARKS = [20_000, 40_000, 60_000, 80_000, 100_000]
const CHUNK = 1000

/** The growth of resident memory as ever new clients pass through a process with the default caches. */
export async function residentReport(issuer: Issuer): Promise<string> {
  const folder = mkdtempSync(join(tmpdir(), 'epop-bench-'))
  const file = join(folder, 'requests')
  try {
    for (let made = 0; made < Math.max(...MARKS); made += CHUNK) {
      const requests = await presign('EPOP', await issuer.holders(CHUNK, 'ES256'), CHUNK)
      appendFileSync(file, requests.map((headers) => `${JSON.stringify(headers)}\n`).join(''))
    }
    // The proofs were signed minutes ago.
    const options = { issuer: issuer.url, audience: API, publicUrl: API, maxAge: 3600 }
    const job = JSON.stringify({ file, options, url: PATH, marks: MARKS })
    const rows: (string | number)[][] = []
    for (const runtime of ['Node 24', 'Node 20', 'Bun', 'Deno'] as const) {
      rows.push([runtime, ...(await runOn<number[]>(runtime, 'resident-process.ts', job)).map(Math.round)])
    }
    return table(['Added MB, after clients', ...MARKS.map((mark) => mark.toLocaleString('en'))], rows)
  } finally {
    rmSync(folder, { recursive: true })
  }
}
