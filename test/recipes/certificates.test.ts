// oidc-provider binds the tokens, and the docs' own blocks guard the API.
import { once } from 'node:events'
import { createServer, request } from 'node:https'
import Provider from 'oidc-provider'
import { afterAll, beforeAll, describe, expect, test } from 'vitest'
import { listen, textOf } from '../support/http.ts'
import { hasNginx, runNginx } from '../support/nginx.ts'
import { blockOf, runRecipe } from '../support/recipe.ts'
import { API, bearer, clientKey, dpop, ISSUER, proof } from '../support/signer.ts'
import { hasOpenssl, makeCertificates, open } from './tls.ts'

let certificates
let issuer
let tokenEndpoint
const now = () => Math.floor(Date.now() / 1000)

/** One request on a connection of its own, with the given certificate or none. */
async function call(url, identity, headers, body?) {
  const options = { method: body ? 'POST' : 'GET', headers, ca: certificates.ca, agent: false, ...identity }
  const [response] = await once(request(url, options).end(body), 'response')
  return { status: response.statusCode, text: await textOf(response) }
}

async function obtain(clientId, identity, headers = {}) {
  const form = { 'content-type': 'application/x-www-form-urlencoded', ...headers }
  const body = `grant_type=client_credentials&client_id=${clientId}&client_secret=secret`
  const { status, text } = await call(`${tokenEndpoint.url}/token`, identity, form, body)
  expect(status, text).toBe(200)
  return JSON.parse(text).access_token
}

async function startIssuer() {
  issuer = await listen()
  const client = {
    client_secret: 'secret',
    token_endpoint_auth_method: 'client_secret_post',
    grant_types: ['client_credentials'],
    response_types: [],
  }
  const provider = new Provider(issuer.url, {
    clients: [
      { ...client, client_id: 'plain' },
      { ...client, client_id: 'mtls', tls_client_certificate_bound_access_tokens: true },
    ],
    ttl: { ClientCredentials: 600 },
    features: {
      devInteractions: { enabled: false },
      clientCredentials: { enabled: true },
      mTLS: {
        enabled: true,
        certificateBoundAccessTokens: true,
        getCertificate: (ctx) => ctx.socket.getPeerX509Certificate(),
      },
      resourceIndicators: {
        defaultResource: () => API,
        getResourceServerInfo: () => ({ scope: '', accessTokenFormat: 'jwt' }),
      },
    },
  })
  issuer.handler = provider.callback()
  const tls = { ...certificates.server, requestCert: true, rejectUnauthorized: false }
  tokenEndpoint = await open(createServer(tls, issuer.handler))
}

async function startNode() {
  const swaps = { [ISSUER]: issuer.url, "('server.": `('${certificates.dir}/server.` }
  return open((await runRecipe('docs/deployment.md', 'When Node ends TLS', swaps)).server)
}

async function startBehindNginx() {
  const place = ['docs/deployment.md', 'When nginx ends TLS']
  const api = await listen((await runRecipe(...place, { [ISSUER]: issuer.url })).app)
  const { port, close } = await runNginx(certificates.dir, (address) =>
    blockOf(...place, { 443: address, 'http://127.0.0.1:3000': api.url }, 'nginx'),
  )
  return { url: `https://127.0.0.1:${port}`, close: () => Promise.all([close(), api.close()]) }
}

describe.skipIf(!hasOpenssl)('certificate-bound tokens', () => {
  beforeAll(async () => {
    certificates = makeCertificates()
    await startIssuer()
  })
  afterAll(async () => {
    await Promise.all([issuer.close(), tokenEndpoint.close()])
    certificates.remove()
  })

  for (const [name, start, isInstalled] of [
    ['over mutual TLS', startNode, true],
    ['behind nginx', startBehindNginx, hasNginx],
  ]) {
    describe.skipIf(!isInstalled)(name, () => {
      let api
      let bound
      beforeAll(async () => {
        api = await start()
        bound = bearer(await obtain('mtls', certificates.owner))
        return api.close
      })
      const statusOf = async (identity, headers) =>
        (await call(`${api.url}/orders`, identity, headers)).status

      test('pass with their certificate, and then not with another or none', async () => {
        expect(await statusOf(certificates.owner, bound)).toBe(200)
        expect(await statusOf(certificates.other, bound)).toBe(401)
        expect(await statusOf(undefined, bound)).toBe(401)
        expect(await statusOf(certificates.owner, bound)).toBe(200)
      })

      test('do not pass with a certificate that is only named in a header', async () => {
        const named = { ...bound, 'x-client-certificate': encodeURIComponent(certificates.owner.cert) }
        expect(await statusOf(undefined, named)).toBe(401)
        expect(await statusOf(certificates.other, named)).toBe(401)
      })

      test('let no unbound token in', async () => {
        expect(await statusOf(certificates.owner, bearer(await obtain('plain')))).toBe(401)
      })

      test('leave a key-bound token to its proof', async () => {
        const claims = { iat: now(), htm: 'POST', htu: `${tokenEndpoint.url}/token`, ath: undefined }
        const ntk = await obtain('plain', undefined, { dpop: proof('', claims, {}, clientKey) })
        expect(await statusOf(undefined, dpop({ ntk, iat: now() }))).toBe(200)
        expect(await statusOf(certificates.owner, bearer(ntk))).toBe(401)
      })
    })
  }
})
