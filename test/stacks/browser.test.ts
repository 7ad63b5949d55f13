// The browser clients of docs/websockets.md, in Chromium, from another origin.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { hasChromium, launchChromium } from '../support/chromium.ts'
import { listen } from '../support/http.ts'
import { blockOf, serveRecipe } from '../support/recipe.ts'

const PAGE = 'docs/websockets.md'
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url))

describe.skipIf(!hasChromium)('in a browser', { timeout: 120_000 }, () => {
  let [browser, app] = []
  beforeAll(async () => {
    app = await listen((_req, res) => res.setHeader('content-type', 'text/html').end())
    browser = await launchChromium()
  })
  afterAll(() => Promise.all([browser.close(), app.close()]))

  /** A page with the client recipe's `connect`, and `credentials(scope)` for a key made in the page. */
  async function pageWith(heading, { issuer, replacements }) {
    const contents = `${blockOf(PAGE, heading, { ...replacements, "'epop/": "'@epop/" })}
      import { describeKey, generateKeyPair } from '@epop/client'
      async function credentials(scope) {
        const keyPair = await generateKeyPair()
        return { keyPair, accessToken: await mint(scope, (await describeKey(keyPair)).jkt) }
      }
      Object.assign(window, { connect, credentials })`
    const { outputFiles } = await build({
      stdin: { contents, loader: 'ts', resolveDir: pathOf('.') },
      tsconfig: pathOf('../../tsconfig.base.json'),
      alias: { '#crypto': pathOf('../../packages/core/src/crypto/web.ts') },
      bundle: true,
      write: false,
    })
    const page = await browser.newPage()
    await page.exposeFunction('mint', (scope, jkt) => issuer.token({ scope, claims: { cnf: { jkt } } }))
    await page.goto(app.url)
    await page.addScriptTag({ content: outputFiles[0].text })
    return page
  }

  test('a WebSocket offers its envelope as a subprotocol, which is not echoed', async () => {
    const page = await pageWith('A ws client in a browser', await serveRecipe(PAGE, 'ws', 'server'))
    async function chat(scope) {
      const { keyPair, accessToken } = await window.credentials(scope)
      const socket = await window.connect(keyPair, accessToken)
      return new Promise((resolve) => {
        socket.onopen = () => socket.send('hi')
        socket.onmessage = ({ data }) => resolve([socket.protocol, data])
        socket.onerror = () => resolve('refused')
      })
    }
    expect(await page.evaluate(chat, 'chat')).toEqual(['chat', 'test-user said hi'])
    expect(await page.evaluate(chat, 'other')).toBe('refused')
  })

  test('socket.io sends its envelope in the auth payload', async () => {
    const site = await serveRecipe(PAGE, 'socket.io', 'io', { 'https://app.example.com': app.url })
    const page = await pageWith('A socket.io client', site)
    const chat = (scope) =>
      new Promise((resolve) => {
        const socket = window.connect(() => window.credentials(scope)).emit('say', 'hi')
        socket.on('said', (...said) => resolve(said)).on('connect_error', ({ message }) => resolve(message))
      })
    expect(await page.evaluate(chat, 'chat')).toEqual(['test-user', 'hi'])
    expect(await page.evaluate(chat, 'other')).toBe('insufficient_scope')
  })
})
