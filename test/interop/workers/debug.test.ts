import { expect, onTestFinished, test } from 'vitest'
import { bundle, pathOf, startWorkerd } from './workerd.ts'

const contents = await bundle(pathOf('debug-worker.ts'))

test.each([
  ['/hono', 'epop', 1],
  ['/hono-function', 'other,epop', 1],
  ['/fetch', 'epop', 1],
  ['/hono', 'other', 0],
  ['/fetch', true, 0],
  ['/off', 'epop', 0],
])('%s with the Worker variable DEBUG=%s logs %i lines for a refusal', async (path, DEBUG, count) => {
  const workerd = startWorkerd({
    modules: [{ type: 'ESModule', path: 'worker.js', contents }],
    compatibilityDate: '2026-01-01',
    bindings: { DEBUG },
  })
  onTestFinished(() => workerd.dispose())
  const response = await workerd.dispatchFetch(`https://api.example.com${path}`)
  expect(await response.json()).toEqual(Array(count).fill(expect.stringMatching(/^epop: 401 /)))
})
