import { bundle, pathOf, startWorkerd } from './workerd.ts'

/** Starts test/released/worker.ts with empty Durable Objects. */
export async function startDumpable() {
  const workerd = startWorkerd({
    modules: true,
    script: await bundle(pathOf('../../released/worker.ts')),
    compatibilityDate: '2026-01-01',
    durableObjects: { REPLAY: { className: 'Dumpable', useSQLite: true } },
  })
  async function ask(message) {
    const init = { method: 'POST', body: JSON.stringify(message) }
    return (await workerd.dispatchFetch('http://localhost/', init)).json()
  }
  return { ask, stop: () => workerd.dispose() }
}
