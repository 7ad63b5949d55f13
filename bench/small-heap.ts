import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { table } from './measure.ts'

/** The name of a case in `small-heap-process.ts`, its description, and its `--max-old-space-size`. */
const CASES = [
  ['opaque', 'Opaque tokens with 8 KB introspection responses, ten new a second', 256],
  ['scopes', 'New clients whose JWTs have 50 scopes', 128],
  ['shapes', 'JWTs near the size limit, full of tiny or nested members', 128],
  ['tenants', 'New tenants, each with 500 KB of keys and metadata', 128],
] as const

/** Runs traffic that would overflow unbounded caches, each kind in a process with a small heap. */
export async function smallHeapReport(): Promise<string> {
  const rows: (string | number)[][] = []
  for (const [name, description, megabytes] of CASES) {
    const flags = [`--max-old-space-size=${megabytes}`, '--expose-gc', 'small-heap-process.ts', name]
    try {
      const { stdout } = await promisify(execFile)(process.execPath, flags, { cwd: import.meta.dirname })
      rows.push([description, megabytes, ...JSON.parse(stdout)])
    } catch (error) {
      if (!String(error).includes('heap out of memory')) throw error
      rows.push([description, megabytes, 'out of memory', '', ''])
    }
  }
  return table(['Traffic', 'Heap limit, MB', 'Tokens', 'Live heap halfway, MB', 'At the end, MB'], rows)
}
