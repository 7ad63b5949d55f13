import { fileURLToPath } from 'node:url'
import { Miniflare } from 'miniflare'
import { Rolldown } from 'tsdown'
import config from '../../../vitest.config.ts'

export const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

/** Bundles a Worker from the source, with the crypto that workerd gets. */
export async function bundle(input) {
  const aliases = [
    { find: /^#crypto$/, replacement: pathOf('../../../packages/core/src/crypto/web.ts') },
    ...config.resolve.alias,
  ]
  function resolveId(id) {
    const alias = aliases.find(({ find }) => find.test(id))
    return alias && id.replace(alias.find, alias.replacement)
  }
  const build = await Rolldown.rolldown({
    input,
    platform: 'browser',
    tsconfig: false,
    plugins: [{ resolveId }],
  })
  return (await build.generate({ format: 'esm' })).output[0].code
}

/** `cf: false` stops a download. There is no `nodejs_compat` flag, so an import from Node would fail. */
export const startWorkerd = (options) => new Miniflare({ cf: false, host: '127.0.0.1', ...options })
