import { fileURLToPath } from 'node:url'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (major) => [at(`../../node_modules/.cache/node-${major}/bin/node`)]

/** The command that starts each runtime that `pnpm runtimes` installs. */
export const PROGRAMS = {
  'Node 20': node(20),
  'Node 22': node(22),
  'Node 24': node(24),
  Bun: [at('node_modules/bun/bin/bun.exe'), '--no-install'],
  Deno: [at('node_modules/deno/deno'), 'run', '--no-lock', '--node-modules-dir=manual'],
}

/** Keeps them off the network. */
export const QUIET = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
