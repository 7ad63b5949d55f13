import { type ChildProcess, execFile, spawn } from 'node:child_process'
import { promisify } from 'node:util'
import { PROGRAMS, QUIET } from '../test/runtimes/programs.js'

/** What each runtime needs to run TypeScript, and to collect garbage on demand. */
const FLAGS = {
  'Node 24': ['--expose-gc'],
  'Node 22': ['--expose-gc'],
  'Node 20': ['--expose-gc', '--import=tsx'],
  // Bun would otherwise follow the compiler's `paths` to the source, and not run the build.
  Bun: [`--tsconfig-override=${import.meta.dirname}/../test/runtimes/tsconfig.json`],
  Deno: ['--no-config', '--allow-all', '--v8-flags=--expose-gc'],
} as const

export type Runtime = keyof typeof FLAGS

/** Runs a file of this folder on a runtime, and gives the JSON that it prints. */
export async function runOn<Output>(runtime: Runtime, ...fileAndArguments: string[]): Promise<Output> {
  const [program = '', ...flags] = [...PROGRAMS[runtime], ...FLAGS[runtime], ...fileAndArguments]
  const { stdout } = await promisify(execFile)(program, flags, { cwd: import.meta.dirname, env: QUIET })
  return JSON.parse(stdout)
}

/** Starts a file of this folder on a runtime, with a channel for `process.send`. */
export function startOn(runtime: Runtime, ...fileAndArguments: string[]): ChildProcess {
  const [program = '', ...flags] = [...PROGRAMS[runtime], ...FLAGS[runtime], ...fileAndArguments]
  const stdio = ['ignore', 'inherit', 'inherit', 'ipc'] as const
  return spawn(program, flags, { cwd: import.meta.dirname, env: QUIET, stdio: [...stdio] })
}
