import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'

const fromRoot = (path) => fileURLToPath(new URL(`../../${path}`, import.meta.url))

/** Bundles our source with core's WebCrypto backend, which the built package selects outside Node. */
export async function bundleForWeb(options) {
  const webCrypto = {
    name: 'web-crypto',
    setup: (bundler) =>
      bundler.onResolve({ filter: /^#crypto$/ }, () => ({
        path: fromRoot('packages/core/src/crypto/web.ts'),
      })),
  }
  const { outputFiles } = await build({
    tsconfig: fromRoot('tsconfig.base.json'),
    bundle: true,
    write: false,
    plugins: [webCrypto],
    ...options,
  })
  return outputFiles[0].text
}
