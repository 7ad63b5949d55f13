// Firefox has no `Request.prototype.body`, and its own WebCrypto.
import { once } from 'node:events'
import { fileURLToPath } from 'node:url'
import { exportKeyPair, generateKeyPair } from '@epop/client'
import { createAuth } from '@epop/express'
import { createTestIssuer } from '@epop/testing'
import express from 'express'
import { beforeAll, describe, expect, test } from 'vitest'
import { browse, JWT_API, REDIRECT, SCOPE, startIssuer } from '../../../packages/oidc-provider/test/setup.ts'
import { listen, textOf } from '../../support/http.ts'
import { bundleForWeb } from '../bundle.ts'
import { hasFirefox, openInFirefox } from './firefox.ts'

async function echo(req, res) {
  const body = Buffer.concat(await req.toArray()).toString('latin1')
  res.json({ scheme: req.auth.scheme, jkt: req.auth.jkt, type: req.get('content-type'), body })
}

describe.skipIf(!hasFirefox)('the client in Firefox', () => {
  let results

  beforeAll(async () => {
    const [site, testIssuer, provider] = [await listen(), await createTestIssuer(), await startIssuer()]
    const keyPair = await generateKeyPair('Ed25519', { extractable: true })
    const settings = {
      key: await exportKeyPair(keyPair),
      accessToken: await testIssuer.token({ keyPair }),
      issuer: provider.url,
      api: `${site.url}/orders`,
      login: { redirectUri: REDIRECT, scope: SCOPE, resource: JWT_API },
    }
    const page = fileURLToPath(new URL('page.js', import.meta.url))
    const script = await bundleForWeb({ entryPoints: [page], format: 'esm' })
    const common = { publicUrl: site.url, strictTokens: true }
    const echoAuth = createAuth({ ...common, ...testIssuer.options, nonce: { secret: 'n'.repeat(32) } })
    const ordersAuth = createAuth({ ...common, issuer: provider.url, audience: JWT_API })
    const posted = new Promise((resolve) => {
      site.handler = express()
        .get('/', (_req, res) => res.send('<script type="module" src="/page.js"></script>'))
        .get('/page.js', (_req, res) => res.type('js').send(script))
        .get('/settings', (_req, res) => res.json(settings))
        .post('/log-in', async (req, res) => res.send(String(await browse(await textOf(req)))))
        .get('/redirect', (_req, res) => res.redirect('/echo'))
        .all('/echo', echoAuth.protect(), echo)
        .all('/orders', ordersAuth.protect(), echo)
        .post('/results', express.json({ type: () => true }), (req, res) => {
          res.end()
          resolve(req.body)
        })
    })
    const firefox = await openInFirefox(site.url)
    const timeout = once(AbortSignal.timeout(240_000), 'abort').then(() => {
      throw new Error('the page posted no results')
    })
    try {
      results = await Promise.race([posted, firefox.exited, timeout])
    } finally {
      await firefox.close()
      await site.close()
    }
  })

  describe.each(['EPOP', 'DPoP'])('with %s', (scheme) => {
    test.each([
      ['text', { body: 'data', type: 'text/plain;charset=UTF-8' }],
      ['bytes', { body: '\x00\xff\x80' }],
      ['blob', { body: 'data', type: 'text/csv' }],
      ['parameters', { body: 'a=b+c' }],
      ['overridden', { body: 'data' }],
      ['no body', { body: '' }],
      ['get', { body: '' }],
    ])("sends a Request's body: %s", (name, expected) => {
      expect(results[`${scheme} ${name}`]).toMatchObject({ status: 200, scheme, ...expected })
    })

    test('sends a form with the boundary that its header names', async () => {
      const { body, type } = results[`${scheme} form`]
      const form = await new Response(body, { headers: { 'content-type': type } }).formData()
      expect(await form.get('file').text()).toBe('data')
    })

    test('rejects a Request whose body was already read', () => {
      expect(results[`${scheme} already read`]).toMatchObject({ error: 'TypeError' })
    })

    test('does not follow a redirect that it cannot see', () => {
      expect(results[`${scheme} redirected`]).toEqual({ type: 'opaqueredirect' })
    })
  })

  test('logs in, refreshes, rotates its key and logs out', () => {
    const echoed = { status: 200, scheme: 'EPOP', body: 'data' }
    expect(results.session).toMatchObject({ before: echoed, after: echoed })
    expect(results.session.after.jkt).not.toBe(results.session.before.jkt)
  })
})
