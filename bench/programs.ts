import { execFile } from 'node:child_process'
import { fileURLToPath } from 'node:url'
import { promisify } from 'node:util'

/** Each runtime that `pnpm runtimes` installs, with what it needs to run TypeScript. */
const PROGRAMS = {
  'Node 24': ['node_modules/.cache/node-24/bin/node', '--expose-gc'],
  'Node 22': ['node_modules/.cache/node-22/bin/node', '--expose-gc'],
  'Node 20': ['node_modules/.cache/node-20/bin/node', '--expose-gc', '--import=tsx'],
  Bun: ['test/runtimes/node_modules/bun/bin/bun.exe', '--no-install'],
  Deno: [
    'test/runtimes/node_modules/deno/deno',
    'run',
    '--no-lock',
    '--no-config',
    '--node-modules-dir=manual',
    '--allow-all',
    '--v8-flags=--expose-gc',
  ],
} as const

type Runtime = keyof typeof PROGRAMS

/** Runs a file of this folder on a runtime, and gives the JSON that it prints. */
export async function runOn<Output>(runtime: Runtime, ...fileAndArguments: string[]): Promise<Output> {
  const [program, ...flags] = PROGRAMS[runtime]
  const { stdout } = await promisify(execFile)(
    fileURLToPath(new URL(`../${program}`, import.meta.url)),
    [...flags, ...fileAndArguments],
    { cwd: import.meta.dirname, env: { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' } },
  )
  return JSON.parse(stdout)
}
