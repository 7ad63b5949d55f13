import { fileURLToPath } from 'node:url'

const at = (path) => fileURLToPath(new URL(path, import.meta.url))
const node = (major) => [`Node ${major}`, [at(`../../node_modules/.cache/node-${major}/bin/node`)]]
const { EPOP_NODE_HOME } = process.env
const nodes = EPOP_NODE_HOME ? [['Node', [`${EPOP_NODE_HOME}/bin/node`]]] : [20, 22, 24, 26].map(node)

/** The command that starts each runtime that `pnpm runtimes` installs. */
export const PROGRAMS = {
  ...Object.fromEntries(nodes),
  Bun: [at('node_modules/bun/bin/bun.exe'), '--no-install'],
  Deno: [at('node_modules/deno/deno'), 'run', '--no-lock', '--node-modules-dir=manual'],
}

/** Keeps them off the network. */
export const QUIET = { ...process.env, DENO_NO_UPDATE_CHECK: '1', DO_NOT_TRACK: '1' }
