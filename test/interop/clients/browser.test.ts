// Each library logs in, keeps its own key, and calls the API from another origin, in a real browser.
import { fileURLToPath } from 'node:url'
import { build } from 'esbuild'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { launchChromium } from '../../support/chromium.ts'
import { listen } from '../../support/http.ts'
import { NONCES, startApi } from '../api.ts'
import { startIssuer } from './issuer.ts'

/** Two of them do not use discovery, and want the issuer at their vendor's paths. */
const LIBRARIES = [
  ['oidc-client-ts', {}],
  ['auth0-spa-js', { suffix: '/', routes: { authorization: '/authorize', token: '/oauth/token' } }],
  ['okta-auth-js', { routes: { authorization: '/oauth2/v1/authorize', token: '/oauth2/v1/token' } }],
]

let browser
beforeAll(async () => {
  browser = await launchChromium()
})
afterAll(() => browser?.close())

async function bundle(library, settings) {
  const contents = `import { createApp } from './${library}.js'; window.app = createApp(${JSON.stringify(settings)})`
  const resolveDir = fileURLToPath(new URL('apps', import.meta.url))
  return (await build({ stdin: { contents, resolveDir }, bundle: true, write: false })).outputFiles[0].text
}

describe.each(LIBRARIES)('%s', (library, shape) => {
  let issuer
  let page
  beforeAll(async () => {
    const site = await listen()
    const redirectUri = `${site.url}/callback`
    const server = await startIssuer({ redirectUri, ...shape })
    issuer = server.issuer
    const script = await bundle(library, {
      issuer,
      clientId: 'app',
      redirectUri,
      scope: 'openid orders:read',
    })
    site.handler = (req, res) =>
      req.url === '/app.js'
        ? res.setHeader('content-type', 'text/javascript; charset=utf-8').end(script)
        : res.setHeader('content-type', 'text/html').end('<script src="/app.js"></script>')

    page = await browser.newPage()
    await page.route(
      (url) => url.hostname !== '127.0.0.1',
      (route) => route.abort(),
    )
    await page.goto(site.url)
    await page.evaluate('void app.startLogin()')
    await page.waitForURL(`${redirectUri}?*`)
    await page.evaluate('app.finishLogin().then(() => {})')
    return () => Promise.all([page.close(), site.close(), server.close()])
  })

  const call = (url, method = 'GET') =>
    page.evaluate(
      async ([url, method]) => {
        const response = await window.app.call(url, method)
        return { status: response.status, body: await response.json() }
      },
      [url, method],
    )

  describe.each(NONCES)('%s', (_name, nonces) => {
    const challenged = nonces.nonce ? ['nonce_missing'] : []

    test('calls the API, before and after a refresh, and its requests cannot be replayed', async () => {
      const api = await startApi({ issuer, ...nonces }, { '/admin': { scope: 'admin' } })
      const first = await call(api.orders)
      expect(first).toMatchObject({ status: 200, body: { payload: { sub: 'ada' }, scopes: ['orders:read'] } })
      expect(api.outcomes()).toEqual([...challenged, 'DPoP'])

      expect((await fetch(api.orders, { headers: api.lastCredential() })).status).toBe(401)
      expect((await call(`${api.orders}?page=2`, 'POST')).status).toBe(200)
      expect((await call(`${api.url}/admin`)).status).toBe(403)
      expect(api.outcomes()).toEqual(['replayed', 'DPoP', 'insufficient_scope'])

      await page.evaluate('app.refresh().then(() => {})')
      const second = await call(api.orders)
      expect(second.status).toBe(200)
      expect(second.body.payload.jti).not.toBe(first.body.payload.jti)
    })
  })

  test("recovers when its nonce is old and its clock is two minutes behind the API's", async () => {
    let ahead = 0
    const api = await startApi({ issuer, ...NONCES[1][1], now: () => Date.now() + ahead })
    await call(api.orders)
    api.outcomes()
    ahead = 120_000
    expect((await call(api.orders)).status).toBe(200)
    expect(api.outcomes()).toEqual(['nonce_stale', 'DPoP'])
  })
})
