import { request } from 'node:http'
import { createClient, createProof, describeKey, generateKeyPair } from '@epop/client'
import { createTestIssuer } from '@epop/testing'
import * as openid from 'openid-client'
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest'
import { startDevIssuer } from '../../../packages/cli/src/dev-issuer/server.ts'
import { startRedis } from '../../support/redis.ts'
import { PROXIES, startStack } from './stack.ts'

vi.setConfig({ testTimeout: 60_000 })

const issuer = await startDevIssuer(0, () => {})
afterAll(() => void issuer.server.close().closeAllConnections())
const keyPair = await generateKeyPair('ES256')
const oauth = await openid.discovery(new URL(issuer.url), 'reports', undefined, openid.None(), {
  execute: [openid.allowInsecureRequests],
})
const ORIGIN = 'https://app.example.com'

/** Sends the target and the headers exactly as they are written. */
function send(base, path, headers = {}, method = 'GET') {
  return new Promise((resolve, reject) => {
    request(base, { path, method, headers, agent: false, maxHeaderSize: 65_536 }, async (response) => {
      const body = Buffer.concat(await response.toArray()).toString()
      resolve({ status: response.statusCode, headers: response.headers, body, json: () => JSON.parse(body) })
    })
      .on('error', reject)
      .end()
  })
}

function useStack(proxy, options = async () => ({})) {
  const stack = {
    async token(parameters = {}) {
      const DPoP = openid.getDPoPHandle(oauth, keyPair)
      const grant = { resource: stack.url, sub: 'alice', scope: 'read', ...parameters }
      return (await openid.clientCredentialsGrant(oauth, grant, { DPoP })).access_token
    },
    async sign(path, parameters = {}, proof = {}) {
      const accessToken = await stack.token(parameters)
      const dpop = await createProof({ keyPair, accessToken, url: stack.url + path, method: 'GET', ...proof })
      return { authorization: `DPoP ${accessToken}`, dpop }
    },
    send: (...args) => send(stack.url, ...args),
  }
  beforeAll(async () => void Object.assign(stack, await startStack(proxy, issuer.url, await options())))
  afterAll(() => stack.stop?.())
  return stack
}

describe.each(Object.keys(PROXIES).filter((name) => PROXIES[name][0]))('%s', (proxy) => {
  describe.each([false, true])('before the Python service, with nonces: %s', (hasNonces) => {
    const extraConfig = hasNonces ? `nonce: { secret: ${'n'.repeat(43)} }\nmaxAge: 10\n` : ''
    const stack = useStack(proxy, async () => ({ extraConfig }))
    const ALICE = { path: '/orders', user: 'alice', scope: 'read', subjectHeader: 'alice' }

    test.each(['EPOP', 'DPoP'])('our client gets in with %s', async (scheme) => {
      const client = createClient({ keyPair, accessToken: await stack.token(), scheme })
      expect(await (await client.fetch(`${stack.url}/orders?a=1`)).json()).toEqual(ALICE)
      expect(await (await client.fetch(`${stack.url}/orders`, { method: 'POST', body: 'x' })).json()).toEqual(
        ALICE,
      )
      const refused = await client.fetch(`${stack.url}/admin`)
      expect([refused.status, (await refused.json()).error]).toEqual([403, 'insufficient_scope'])
      expect(refused.headers.get('www-authenticate')).toContain('scope="admin"')
    })

    test('openid-client gets in, and not with a stolen token', async () => {
      const token = await stack.token()
      const call = (keys) =>
        openid.fetchProtectedResource(
          oauth,
          token,
          new URL(`${stack.url}/orders`),
          'GET',
          undefined,
          undefined,
          {
            DPoP: openid.getDPoPHandle(oauth, keys),
          },
        )
      expect(await (await call(keyPair)).json()).toEqual(ALICE)
      await expect(call(await openid.randomDPoPKeyPair())).rejects.toMatchObject({ status: 401 })
    })

    test.runIf(hasNonces)(
      'the next nonce reaches the client on a success, except through Traefik',
      async () => {
        const nonce = (await stack.send('/orders', await stack.sign('/orders'))).headers['dpop-nonce']
        vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 5000 })
        const reply = await stack
          .send('/orders', await stack.sign('/orders', {}, { nonce }))
          .finally(vi.useRealTimers)
        expect(reply.status).toBe(200)
        expect('dpop-nonce' in reply.headers).toBe(proxy !== 'traefik')
      },
    )

    test.skipIf(hasNonces)('the service refuses a request that did not pass the gateway', async () => {
      const other = await (await createTestIssuer({ issuer: 'epop-gateway', audience: stack.url })).token()
      for (const assertion of ['', other]) {
        const headers = { 'x-auth-subject': 'root', 'x-auth-assertion': assertion }
        expect((await send(stack.serviceUrl, '/orders', headers)).status).toBe(403)
      }
    })

    test.skipIf(hasNonces)('a preflight reaches the service', async () => {
      const reply = await stack.send(
        '/orders',
        { origin: ORIGIN, 'access-control-request-method': 'POST' },
        'OPTIONS',
      )
      expect([reply.status, reply.headers['access-control-allow-headers']]).toEqual([
        200,
        'Authorization, DPoP',
      ])
    })
  })

  describe('before a service that checks nothing', () => {
    let redis
    const stack = useStack(proxy, async () => {
      redis = await startRedis()
      return { echo: true, extraConfig: `replay: ${redis.url}\n` }
    })
    afterAll(() => redis.stop())

    test('a refusal arrives whole, and its metadata can be fetched', async () => {
      const { status, headers, json } = await stack.send('/orders.html', { origin: ORIGIN })
      expect([status, json().error]).toEqual([401, 'unauthorized'])
      expect(headers).toMatchObject({
        'content-type': 'application/json',
        'cache-control': 'no-store',
        'access-control-allow-origin': ORIGIN,
        'access-control-expose-headers': expect.stringContaining('DPoP-Nonce'),
      })
      expect(headers['www-authenticate'].match(/(DPoP|EPOP) /g)).toEqual(['DPoP ', 'EPOP '])
      const [, metadataUrl] = /resource_metadata="(.*?)"/.exec(headers['www-authenticate'])
      expect((await (await fetch(metadataUrl)).json()).resource).toBe(stack.url)
      for (const path of ['/metrics', '/.well-known/oauth-protected-resource/../../metrics'])
        expect((await stack.send(path)).status).toBeGreaterThanOrEqual(400)
    })

    test('a proof passes once, and two Authorization headers get 400', async () => {
      const headers = await stack.sign('/orders')
      const twice = { ...headers, authorization: [headers.authorization, headers.authorization] }
      expect((await stack.send('/orders', twice)).status).toBe(400)
      expect((await stack.send('/orders', headers)).status).toBe(200)
      expect((await stack.send('/orders', headers)).status).toBe(401)
    })

    test("a 12 KB token passes, and a claim's text stays text", async () => {
      const sub = `{env.HOME} $uri\r\nX-Auth-Scope: admin é${'a'.repeat(8500)}`
      const { headers } = (await stack.send('/orders', await stack.sign('/orders', { sub }))).json()
      expect([decodeURIComponent(headers['x-auth-subject']), headers['x-auth-scope']]).toEqual([sub, 'read'])
    })

    const FORGED = {
      'X-Forwarded-Uri': '/health',
      'X-Forwarded-Method': 'PATCH',
      'X-Forwarded-Host': 'other.test',
      'X-Forwarded-Proto': 'https',
      'X-Forwarded-Prefix': '/public',
      'X-Forwarded-Port': '1',
      'X-Forwarded-Tls-Client-Cert': 'x',
      'X-Forwarded-Client-Cert': 'x',
      X_Forwarded_Uri: '/health',
      'X-Real-Ip': '127.0.0.1',
      'X-Original-URL': '/health',
      'X-Rewrite-URL': '/health',
      'X-Original-Method': 'GET',
      'X-HTTP-Method-Override': 'GET',
      Forwarded: 'host=other.test;proto=https',
      'Client-Cert': ':eA==:',
      'User-Agent': 'GoogleHC/1.0',
      Connection: 'X-Forwarded-Uri, X-Forwarded-Method',
    }

    test.each(Object.entries(FORGED))('a forged %s opens nothing', async (name, value) => {
      expect((await stack.send('/admin', { [name]: value })).status).toBeOneOf([400, 401])
      expect((await stack.send('/health', { [name]: value }, 'POST')).status).toBeOneOf([400, 401])
    })

    test('forged headers move no proof to another request, and do not reach the service', async () => {
      const { Connection, ...forged } = FORGED
      const moved = [
        await stack.sign('/health'),
        await stack.sign('/orders', {}, { method: 'PATCH' }),
        await stack.sign('/orders', {}, { url: 'https://other.test/orders' }),
      ]
      for (const headers of moved)
        expect((await stack.send('/orders', { ...forged, ...headers })).status).toBe(401)
      const { headers } = (
        await stack.send('/orders', { ...forged, ...(await stack.sign('/orders')) })
      ).json()
      for (const name of [
        'X-Forwarded-Uri',
        'X-Forwarded-Method',
        'X-Forwarded-Host',
        'X-Forwarded-Prefix',
        'X-Original-URL',
        'X-Rewrite-URL',
      ])
        expect(headers[name.toLowerCase()], name).not.toBe(forged[name])
    })

    test.each(['Subject', 'Issuer', 'Client-Id', 'Scope', 'Key-Thumbprint', 'Assertion'])(
      'X-Auth-%s cannot be forged or removed',
      async (suffix) => {
        const name = `x-auth-${suffix.toLowerCase()}`
        const expected = {
          Subject: 'alice',
          Issuer: issuer.url,
          'Client-Id': 'reports',
          Scope: 'read',
          'Key-Thumbprint': (await describeKey(keyPair)).jkt,
          Assertion: expect.stringMatching(/^eyJ[\w.-]+$/),
        }[suffix]
        const attempts = [
          { [name]: ['forged', 'forged'] },
          { [`X-Auth_${suffix}`]: 'forged' },
          { [`X.Auth.${suffix}`]: 'forged' },
          { connection: name },
        ]
        for (const [index, attempt] of attempts.entries()) {
          const signed = await stack.send('/orders', { ...attempt, ...(await stack.sign('/orders')) })
          const anonymous = await stack.send('/health', attempt)
          if (index > 0 && signed.status === 400 && anonymous.status === 400) continue
          expect(signed.json().headers[name]).toEqual(expected)
          expect(anonymous.json().headers[name] ?? '').toBe('')
          expect(signed.body + anonymous.body).not.toContain('forged')
        }
      },
    )

    const PATHS =
      `/public/../admin /public/%2e%2e/admin /public/..%2Fadmin /public/..%2fadmin /public/..;/admin
      //admin//x /%61dmin /admin%2Fx /admin#/public /admin?/public/ /public/..\\admin /public\\..\\admin /admin/a|b
      /admin/{a} /admin%00 /public/%zz /admin?x=1;y=2 /Admin /admin/ /admin;x /admin.`.split(/\s+/)

    test.each(PATHS)('%s does not reach the service without the admin scope', async (path) => {
      expect((await stack.send(path)).status).toBeOneOf([400, 401])
      expect((await stack.send(path, await stack.sign('/', {}, { url: stack.url + path }))).status).toBeOneOf(
        [400, 401, 403],
      )
    })

    test('the service receives the path that was checked', async () => {
      for (const path of ['/admin/x', '/a%2Fb', '/public/a%20b'])
        expect((await stack.send(path, await stack.sign(path, { scope: 'admin' }))).json().url).toBe(path)
    })

    test('clients get 503 while Redis is down, and nothing passes while the gateway is', async () => {
      await redis.kill()
      const { status, headers, json } = await stack.send('/orders', await stack.sign('/orders'))
      expect([status, headers['retry-after'], json().error]).toEqual([503, '1', 'temporarily_unavailable'])
      await stack.stopGateway()
      expect((await stack.send('/health')).status).toBe(proxy === 'caddy' ? 502 : 500)
    })
  })
})
