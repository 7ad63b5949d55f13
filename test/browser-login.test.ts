// examples/browser and docs/browser.md, in Chromium.
import { join } from 'node:path'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { startServers } from '../examples/browser/servers.ts'
import { logIn, press, signIn } from './support/browser-example.ts'
import { hasChromium, launchChromium } from './support/chromium.ts'
import { listen } from './support/http.ts'
import { TSX } from './support/processes.ts'
import { blockOf, runBlock } from './support/recipe.ts'

const PASSWORD = 'a password for tests'
const ROOT = TSX.cwd
const EXPIRED = { obtainedAt: 0, expiresAt: 1 }

/** Bundles a page's script from the source. The published package chooses WebCrypto by itself. */
async function bundle(contents) {
  const path = join(ROOT, 'packages/core/src/crypto/web.ts')
  const { outputFiles } = await build({
    stdin: { contents, loader: 'ts', resolveDir: join(ROOT, 'examples/browser') },
    tsconfig: join(ROOT, 'tsconfig.base.json'),
    plugins: [
      { name: 'web', setup: ({ onResolve }) => onResolve({ filter: /^#crypto$/ }, () => ({ path })) },
    ],
    bundle: true,
    format: 'esm',
    write: false,
  })
  return outputFiles[0].text
}

describe.skipIf(!hasChromium)('in Chromium', { timeout: 120_000 }, () => {
  let browser
  let example
  beforeAll(async () => {
    example = await startServers(await bundle("import './app.ts'"), async (_, given) => given === PASSWORD)
    browser = await launchChromium()
  }, 120_000)
  afterAll(async () => {
    for (const server of example.servers) server.close().closeAllConnections()
    await browser.close()
  })

  async function newProfile() {
    const context = await browser.newContext()
    onTestFinished(() => context.close())
    context.setDefaultTimeout(90_000)
    // oidc-provider's development pages ask for a web font.
    await context.route(
      ({ hostname }) => hostname !== '127.0.0.1',
      (route) => route.abort(),
    )
    const [errors, requests] = [[], []]
    context.on('weberror', (event) => errors.push(event.error().message))
    context.on('request', (request) => requests.push(request))
    async function open(url = example.url) {
      const page = await context.newPage()
      await page.goto(url)
      return page
    }
    const refreshes = () => requests.filter((each) => each.postData()?.includes('grant_type=refresh_token'))
    return { context, open, errors, requests, refreshes }
  }

  async function shownKey(page) {
    const text = await page.locator('#key', { hasText: '(' }).textContent()
    return /^(\S+) \(non-extractable\)$/.exec(text)[1]
  }
  const answer = (scheme, key) => `GET /orders: 200 {"scheme":"${scheme}","key":"${key}"}`

  /** Reads what idb-keyval has stored. With `changes`, it also updates the stored login. */
  const storedIn = (page, changes?) =>
    page.evaluate(async (changes) => {
      const done = (request) => new Promise((resolve) => (request.onsuccess = () => resolve(request.result)))
      const database = await done(indexedDB.open('keyval-store'))
      const store = database.transaction('keyval', 'readwrite').objectStore('keyval')
      const states = await done(store.getAll())
      if (changes) await done(store.put({ ...states[0], ...changes }, 'login'))
      const exported = ({ keyPair }) =>
        crypto.subtle.exportKey('jwk', keyPair.privateKey).catch(({ name }) => name)
      return [
        ...(await Promise.all(states.map(exported))),
        ...Object.keys(localStorage),
        ...Object.keys(sessionStorage),
      ]
    }, changes)

  test('the browser example logs in and calls the API across origins with a non-extractable key', async () => {
    const { open, errors, requests } = await newProfile()
    const page = await open()
    await page.getByRole('button', { name: 'Log in with EPOP' }).click()
    await signIn(page, 'a wrong password')
    await page.getByText('The name or the password is wrong.').waitFor()
    await signIn(page, PASSWORD)
    expect(await page.locator('#log li').textContent()).toBe('Logged in')
    expect([page.url(), await page.textContent('#user')]).toEqual([`${example.url}/`, 'ada'])

    const first = await shownKey(page)
    expect(await press(page, 'Call the API')).toBe(answer('EPOP', first))
    expect(await press(page, 'Rotate the key')).toBe('Rotated the key')
    expect(await shownKey(page)).not.toBe(first)
    expect(await press(page, 'Call the API')).toBe(answer('EPOP', await shownKey(page)))
    expect(await storedIn(page)).toEqual([])
    expect(await press(page, 'Log out')).toBe('Revoked the tokens')
    expect(errors).toEqual([])
    expect(new Set(requests.map((each) => new URL(each.url()).origin)).size).toBe(3)
  })

  test('a DPoP login survives a reload, and its tabs use each refresh token once', async () => {
    const { open, errors, refreshes } = await newProfile()
    const page = await open()
    expect(await logIn(page, 'DPoP', PASSWORD)).toBe('Logged in')
    const accepted = answer('DPoP', await shownKey(page))
    await page.reload()
    expect(await press(page, 'Call the API')).toBe(accepted)
    expect(await storedIn(page)).toEqual(['InvalidAccessError'])

    // Both tabs load an expired token, and the issuer ends a login whose refresh token is used twice.
    await storedIn(page, EXPIRED)
    await page.reload()
    const tabs = [page, await open()]
    await Promise.all(tabs.map(shownKey))
    expect(await Promise.all(tabs.map((tab) => press(tab, 'Call the API')))).toEqual([accepted, accepted])
    expect(refreshes()).toHaveLength(1)

    await storedIn(page, EXPIRED)
    await tabs[1].reload()
    await shownKey(tabs[1])
    expect(await press(page, 'Log out')).toBe('Revoked the tokens')
    expect(await press(tabs[1], 'Call the API')).toBe('Failed: epop: the session is revoked')
    expect([await storedIn(page), errors]).toEqual([[], []])
  })

  test("a tab of the example does not continue with another user's login", async () => {
    const page = await (await newProfile()).open()
    await logIn(page, 'DPoP', PASSWORD)
    await storedIn(page, EXPIRED)
    await page.reload()
    await shownKey(page)
    await storedIn(page, { claims: { sub: 'bob' } })
    expect(await press(page, 'Call the API')).toBe('Failed: epop: the session is revoked')
    expect(await page.textContent('#user')).toBe('Not logged in')
  })

  test('a log-out holds if the page is left while the issuer stalls', async () => {
    const { context, open } = await newProfile()
    const page = await open()
    await logIn(page, 'DPoP', PASSWORD)
    const stalled = new Promise((resolve) => context.route('**/revocation', resolve))
    await page.getByRole('button', { name: 'Log out' }).click()
    await stalled
    await page.reload()
    expect(await storedIn(page)).toEqual([])
  })

  test("a log-out revokes another tab's login that it deletes", async () => {
    const { open, requests } = await newProfile()
    const [first, second] = [await open(), await open()]
    await logIn(first, 'EPOP', PASSWORD)
    await logIn(second, 'DPoP', PASSWORD)
    expect(await press(first, 'Log out')).toBe('Revoked the tokens')
    expect(await storedIn(first)).toEqual([])
    const hints = requests.flatMap((each) =>
      new URLSearchParams(each.postData() ?? '').getAll('token_type_hint'),
    )
    expect(hints.sort()).toEqual(['access_token', 'epop_token', 'epop_token', 'refresh_token'])
  })

  test("the guide's two files log in, stay logged in, and log in again when the refresh token is refused", async () => {
    const { port, url, close } = await listen()
    await close()
    const { server } = await runBlock(blockOf('docs/browser.md', 'The server', { 3000: port }))
    onTestFinished(() => server.close().closeAllConnections())
    const body = await bundle(blockOf('docs/browser.md', 'The client'))
    const { context, open, errors, refreshes } = await newProfile()
    await context.route(`${url}/app.js`, (route) => route.fulfill({ body, contentType: 'text/javascript' }))

    const page = await open(url)
    await page.fill('[name=login]', 'ada')
    await page.fill('[name=password]', PASSWORD)
    await page.getByRole('button', { name: 'Sign-in' }).click()
    async function showsUser(step) {
      await step
      await page.getByText('{"user":"ada"}').waitFor()
    }
    const consent = () => page.getByRole('button', { name: 'Continue' }).click()
    await showsUser(consent())
    await showsUser(page.reload())
    expect(await storedIn(page, EXPIRED)).toEqual(['InvalidAccessError'])
    await showsUser(page.reload())
    await showsUser(page.reload())
    expect(refreshes()).toHaveLength(1)

    await storedIn(page, { ...EXPIRED, refreshToken: 'unknown' })
    await page.reload()
    await showsUser(consent())
    expect(errors).toEqual([])
  })
})
