import { createRequire } from 'node:module'
import { Rolldown } from 'tsdown'

/**
 * The npm package of each release. They differ in what happens to a promise of a request that has ended.
 * The older one comes with Miniflare 4, which runs both: Miniflare 5 needs Node 22.
 */
export const RELEASES = { newest: 'workerd-newest', 'April 2026': 'workerd' }

/** Runs a file of this folder on real workerd, with the built packages. */
export async function startWorker(file, { release = 'newest', ...options } = {}) {
  const { Miniflare } = await import('miniflare')
  const bundle = await Rolldown.rolldown({
    input: new URL(file, import.meta.url).pathname,
    platform: 'browser',
    resolve: { conditionNames: ['workerd', 'worker', 'browser', 'import'] },
    external: ['cloudflare:workers'],
    tsconfig: false,
  })
  const [{ code }] = (await bundle.generate({ format: 'esm' })).output
  process.env.MINIFLARE_WORKERD_PATH = createRequire(import.meta.url)(RELEASES[release]).default
  // No `nodejs_compat` flag: an import from Node would fail here. `cf: false` stops a download.
  const worker = new Miniflare({
    modules: true,
    script: code,
    compatibilityDate: '2026-01-01',
    cf: false,
    host: '127.0.0.1',
    ...options,
  })
  // Miniflare reads the variable as it starts.
  await worker.ready
  return worker
}
