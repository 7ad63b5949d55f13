// Runs the programs that open the guides. Only their ports and file paths are replaced.

import { once } from 'node:events'
import { readFileSync } from 'node:fs'
import { afterEach, beforeEach, expect, onTestFinished, test, vi } from 'vitest'
import { startDevIssuer } from '../../packages/cli/src/dev-issuer/server.ts'
import { epop, newPath, save } from '../../packages/cli/test/support.ts'
import { freePort } from '../support/ports.js'
import { blockOf, runBlock } from '../support/recipe.ts'

let log
beforeEach(() => {
  log = vi.spyOn(console, 'log').mockImplementation(() => {})
})
afterEach(() => void vi.restoreAllMocks())

/** The block under a heading, with each port replaced in one pass, since a new port may contain an old one. */
const programOf = (page, heading, ports, language = 'ts') =>
  blockOf(`docs/${page}.md`, heading, {}, language).replace(/\b\d{4}\b/g, (port) => ports[port] ?? port)

async function serve(code) {
  const { server } = await runBlock(code, 'server')
  onTestFinished(() => void server.close().closeAllConnections())
  if (!server.listening) await once(server, 'listening')
}

async function devIssuerPort() {
  const { url, server } = await startDevIssuer(0, () => {})
  onTestFinished(() => void server.close().closeAllConnections())
  return new URL(url).port
}

/** Starts the API of the getting-started page, with any further routes. */
async function startApi(ports, routes = '') {
  const code = programOf('getting-started', '3. Guard a route', ports, 'js')
  await serve(code.replace('app.listen(', `${routes}\nconst server = app.listen(`))
}

/** Fills in oidc-provider's development pages as a user would, and follows the redirects to the end. */
async function logIn(start) {
  const cookies = new Map()
  let [url, form] = [start, undefined]
  for (;;) {
    const headers = { cookie: [...cookies.values()].join('; ') }
    const response = await fetch(url, {
      method: form ? 'POST' : 'GET',
      body: form,
      headers,
      redirect: 'manual',
    })
    for (const cookie of response.headers.getSetCookie())
      cookies.set(cookie.split('=')[0], cookie.split(';')[0])
    const page = await response.text()
    const prompt = /name="prompt" value="(\w+)"/.exec(page)?.[1]
    form = prompt && new URLSearchParams({ prompt, login: 'ada', password: 'any' })
    if (response.headers.has('location')) url = new URL(response.headers.get('location'), url)
    else if (!form) return page
  }
}

test('the client reads the files that the command wrote, and sends JSON', async () => {
  const ports = { 9400: await devIssuerPort(), 3000: await freePort() }
  const [route] = /^app\.post.*/m.exec(readFileSync(new URL('../../docs/client.md', import.meta.url), 'utf8'))
  await startApi(ports, route)
  const key = newPath()
  await epop(['keygen', key])
  const [issuer, api] = [9400, 3000].map((port) => `http://127.0.0.1:${ports[port]}`)
  const token = await epop([
    'token',
    '--key',
    key,
    '--issuer',
    issuer,
    '--resource',
    api,
    '--scope',
    'orders:read',
  ])

  const code = programOf('client', 'A signing fetch', ports) + programOf('client', 'Send JSON', ports, 'js')
  await runBlock(
    code
      .replace("'epop-key.json'", JSON.stringify(key))
      .replace("'token.json'", JSON.stringify(save(token.stdout))),
  )
  expect(log.mock.calls.slice(-2)).toEqual([
    [200, { caller: 'epop-cli', orders: ['tea', 'milk'] }],
    [201, { item: 'tea' }],
  ])
})

test("a user logs in at the issuer page's set-up, and calls the API", async () => {
  // The provider warns of each development default.
  for (const level of ['warn', 'info']) vi.spyOn(console, level).mockImplementation(() => {})
  const ports = { 9400: await freePort(), 3000: await freePort(), 8080: await freePort() }
  await serve(programOf('issuer', 'Set it up', ports))
  await startApi(ports)

  const printed = new Promise((resolve) =>
    log.mockImplementation((line) => /\/auth\?/.test(line) && resolve(line)),
  )
  const [{ session }, page] = await Promise.all([
    runBlock(programOf('sessions', 'Log a user in', ports).replace('await session.revoke()', ''), 'session'),
    printed.then(logIn),
  ])
  expect(page).toBe('You can close this page.')
  expect(log).toHaveBeenLastCalledWith(200, { caller: 'ada', orders: ['tea', 'milk'] })
  expect(session.state()).toMatchObject({ flow: 'EPOP', refreshToken: expect.any(String) })
  await session.rotateKey()
  await session.revoke()
})

test('an external key gets a token that the API accepts', async () => {
  const ports = { 9400: await devIssuerPort(), 3000: await freePort() }
  await startApi(ports)
  const { session } = await runBlock(
    programOf('external-keys', 'Keep the key in a KMS or an HSM', ports),
    'session',
  )
  expect((await session.fetch(`http://127.0.0.1:${ports[3000]}/orders`)).status).toBe(200)
})

test('a Common Access Token opens one folder only', async () => {
  await serve(programOf('cat', 'Mint a token and use it', { 3000: await freePort() }))
  expect(log.mock.calls.flat()).toEqual([200, 401])
})
