import { Rolldown } from 'tsdown'

/** Runs a file of this folder on real workerd, with the built packages. */
export async function startWorker(file, options) {
  const { Miniflare } = await import('miniflare')
  const bundle = await Rolldown.rolldown({
    input: new URL(file, import.meta.url).pathname,
    platform: 'browser',
    resolve: { conditionNames: ['workerd', 'worker', 'browser', 'import'] },
    external: ['cloudflare:workers'],
    tsconfig: false,
  })
  const [{ code }] = (await bundle.generate({ format: 'esm' })).output
  // No `nodejs_compat` flag: an import from Node would fail here. `cf: false` stops a download.
  return new Miniflare({
    modules: true,
    script: code,
    compatibilityDate: '2026-01-01',
    cf: false,
    host: '127.0.0.1',
    ...options,
  })
}
