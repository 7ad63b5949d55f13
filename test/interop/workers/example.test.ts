import { execFile } from 'node:child_process'
import { readFileSync } from 'node:fs'
import { promisify } from 'node:util'
import { expect, onTestFinished, test } from 'vitest'
import { unstable_getMiniflareWorkerOptions } from 'wrangler'
import { blockOf, serveIssuer } from '../../support/recipe.ts'
import { bundle, pathOf, startWorkerd } from './workerd.ts'

const API = 'https://api.example.com'
const WRANGLER_FILE = pathOf('../../../examples/workers/wrangler.jsonc')

test('the example, as its wrangler file sets it up, takes a proof once across isolates', async () => {
  const issuer = await serveIssuer(API)
  onTestFinished(issuer.close)
  const { workerOptions, main } = unstable_getMiniflareWorkerOptions(WRANGLER_FILE)
  const { REPLAY } = workerOptions.durableObjects
  const worker = {
    ...workerOptions,
    modules: [{ type: 'ESModule', path: 'worker.js', contents: await bundle(main) }],
    bindings: { ...workerOptions.bindings, ISSUER: issuer.url },
    durableObjects: { REPLAY: { ...REPLAY, scriptName: 'a' } },
  }
  const workerd = startWorkerd({ workers: ['a', 'b'].map((name) => ({ ...worker, name })) })
  onTestFinished(() => workerd.dispose())
  const isolates = [await workerd.getWorker('a'), await workerd.getWorker('b')]

  for (const scheme of ['EPOP', 'DPoP']) {
    const headers = await issuer.headers('GET', `${API}/orders`, { scheme, scope: 'orders:read' })
    const calls = [...isolates, ...isolates, ...isolates].map((each) =>
      each.fetch(`${API}/orders`, { headers }),
    )
    const [first, ...others] = (await Promise.all(calls)).sort((a, b) => a.status - b.status)
    expect(await first.json()).toEqual({ client: 'test-client', scheme, orders: [] })
    expect(others.map(({ status }) => status)).toEqual([401, 401, 401, 401, 401])
  }
  const metadata = await isolates[1].fetch(`${API}/.well-known/oauth-protected-resource`)
  expect(await metadata.json()).toMatchObject({ resource: API, authorization_servers: [issuer.url] })
})

test("the docs show the example's two files", () => {
  const shown = blockOf('docs/workers.md', 'Cloudflare Workers')
  expect(shown).toBe(readFileSync(pathOf('../../../examples/workers/worker.ts'), 'utf8'))
  expect(readFileSync(pathOf('../../../docs/workers.md'), 'utf8')).toContain(
    readFileSync(WRANGLER_FILE, 'utf8'),
  )
})

test("the package's types fit Cloudflare's", { timeout: 120_000 }, async () => {
  const tsc = pathOf('../../../node_modules/typescript/bin/tsc')
  const compiled = promisify(execFile)(process.execPath, [tsc, '-p', pathOf('tsconfig.json')])
  expect((await compiled.catch((failure) => failure)).stdout).toBe('')
})
