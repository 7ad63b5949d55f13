import { execFile } from 'node:child_process'
import { promisify } from 'node:util'
import { PROGRAMS, QUIET } from '../test/runtimes/programs.js'

/** What each runtime needs to run TypeScript, and to collect garbage on demand. */
const FLAGS = {
  'Node 24': ['--expose-gc'],
  'Node 22': ['--expose-gc'],
  'Node 20': ['--expose-gc', '--import=tsx'],
  Bun: [],
  Deno: ['--no-config', '--allow-all', '--v8-flags=--expose-gc'],
} as const

type Runtime = keyof typeof FLAGS

/** Runs a file of this folder on a runtime, and gives the JSON that it prints. */
export async function runOn<Output>(runtime: Runtime, ...fileAndArguments: string[]): Promise<Output> {
  const [program = '', ...flags] = [...PROGRAMS[runtime], ...FLAGS[runtime], ...fileAndArguments]
  const { stdout } = await promisify(execFile)(program, flags, { cwd: import.meta.dirname, env: QUIET })
  return JSON.parse(stdout)
}
