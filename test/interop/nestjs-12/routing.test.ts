import { createRequire } from 'node:module'
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { onNest, testRouting } from '../../support/routing.ts'

const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

// The bundle lies in this folder, so it loads this suite's Nest.
const outfile = pathOf('node_modules/.cache/routing.mjs')
await build({
  entryPoints: [pathOf('../../support/routing-nest.ts')],
  tsconfig: pathOf('../../../tsconfig.base.json'),
  bundle: true,
  platform: 'node',
  format: 'esm',
  external: ['@nestjs/*'],
  outfile,
})
const { nestOnExpress, nestOnFastify } = createRequire(import.meta.url)(outfile)

testRouting([
  ['Nest 12 on Express', onNest(nestOnExpress)],
  ['Nest 12 on Fastify', onNest(nestOnFastify)],
])
