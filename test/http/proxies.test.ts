import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { FRAMEWORKS, usesFetchRequest } from '../support/frameworks.ts'
import { listen, send } from '../support/http.ts'
import { hasNginx, startNginx } from '../support/nginx.ts'
import { API, dpop, epop, OPTIONS } from '../support/signer.ts'

const FORGED = {
  'x-forwarded-host': 'other.example',
  'x-forwarded-proto': 'https',
  'x-forwarded-prefix': '/v1',
  forwarded: 'host=other.example',
}

let site
beforeAll(async () => {
  site = await listen()
})
afterAll(() => site.close())

/** Does in this process what `startNginx` configures. */
function startPlainProxy() {
  return listen(async (req, res) => {
    const forwarded = { 'x-forwarded-host': req.headers.host, 'x-forwarded-proto': 'https' }
    const path = req.url.replace(/^\/v1\//, '/')
    const reply = await send(site.port, { path, headers: { ...req.headers, ...forwarded } })
    res.writeHead(reply.status, reply.headers).end(reply.text)
  })
}

function serve(framework, publicUrl, trustProxy = false) {
  const auth = framework.createAuth({ ...OPTIONS, publicUrl })
  site.handler = framework.app({ before: [auth.metadata()], guards: [auth.protect()], trustProxy })
}

/** The one status that an envelope and a DPoP proof for `url` both get. */
async function statusAt({ port, ca }, url, path, more = {}) {
  const statuses = new Set()
  for (const credential of [epop({ rctx: { res: url, method: 'GET' } }), dpop({ htu: url })]) {
    statuses.add((await send(port, { ca, path, headers: { ...credential, ...more } })).status)
  }
  return statuses.size === 1 ? [...statuses][0] : statuses
}

for (const [name, start, isInstalled] of [
  ['a plain proxy', startPlainProxy, true],
  ['nginx', () => startNginx(site.url), hasNginx],
]) {
  describe.skipIf(!isInstalled)(`behind ${name}`, () => {
    let proxy
    beforeAll(async () => {
      proxy = await start()
    })
    afterAll(() => proxy.close())

    describe.each(FRAMEWORKS)('$name', (framework) => {
      test('TLS termination', async () => {
        serve(framework, API)
        expect(await statusAt(proxy, `${API}/orders`, '/orders')).toBe(200)
        expect(await statusAt(proxy, 'http://api.example.com/orders', '/orders')).toBe(401)
      })

      test('a stripped prefix', async () => {
        serve(framework, `${API}/v1`)
        expect(await statusAt(proxy, `${API}/v1/orders`, '/v1/orders')).toBe(200)
        expect(await statusAt(proxy, `${API}/orders`, '/v1/orders')).toBe(401)
        expect(await statusAt(proxy, `${API}/v1/orders`, '/v1/orders/../admin')).toBe(401)

        const { headers } = await send(proxy.port, { ca: proxy.ca, path: '/v1/orders' })
        const { pathname } = new URL(/resource_metadata="([^"]+)"/.exec(headers['www-authenticate'])[1])
        const metadata = await send(proxy.port, { ca: proxy.ca, path: pathname })
        expect(JSON.parse(metadata.text).resource).toBe(`${API}/v1`)
      })

      test('forged X-Forwarded headers', async () => {
        for (const publicUrl of [API, 'request']) {
          serve(framework, publicUrl, true)
          expect(await statusAt(proxy, 'https://other.example/orders', '/orders', FORGED)).toBe(401)
          expect(await statusAt(proxy, `${API}/v1/orders`, '/orders', FORGED)).toBe(401)
        }
      })

      test("the framework's proxy setting", async () => {
        serve(framework, 'request', true)
        // Hono has no such setting, so it sees plain HTTP.
        const status = usesFetchRequest(framework) ? 401 : 200
        expect(await statusAt(proxy, `${API}/orders`, '/orders')).toBe(status)
      })
    })
  })
}

describe.each(FRAMEWORKS)('$name, reached directly', (framework) => {
  test('ignores forged X-Forwarded headers unless it trusts a proxy', async () => {
    for (const [publicUrl, trustProxy] of [
      [API, true],
      ['request', false],
    ]) {
      serve(framework, publicUrl, trustProxy)
      for (const url of ['https://other.example/orders', 'http://other.example/orders']) {
        expect(await statusAt(site, url, '/orders', FORGED)).toBe(401)
      }
    }
  })

  if (!usesFetchRequest(framework)) {
    test("takes a trusted proxy's host with its port", async () => {
      serve(framework, 'request', true)
      // Fastify believes the last of several hosts, the others the first.
      const hosts = framework.name.startsWith('Fastify')
        ? 'outer, edge.example:8443'
        : 'edge.example:8443, inner'
      const forwarded = { 'x-forwarded-host': hosts, 'x-forwarded-proto': 'https' }
      expect(await statusAt(site, 'https://edge.example:8443/orders', '/orders', forwarded)).toBe(200)
    })
  }
})
