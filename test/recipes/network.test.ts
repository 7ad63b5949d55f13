import { createServer as createProxy } from 'node:http'
import { createServer } from 'node:https'
import { connect } from 'node:net'
import { createVerifier } from '@epop/core'
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest'
import { listen, sendJson } from '../support/http.ts'
import { runRecipe } from '../support/recipe.ts'
import { API, epop, ISSUER, issuerKey, jwksOf, token } from '../support/signer.ts'
import { hasOpenssl, makeCertificates, open } from './tls.ts'

const JWKS = jwksOf({ one: issuerKey })

async function verdict(verifier, iss) {
  const iat = Math.floor(Date.now() / 1000)
  const headers = epop({ iat, ntk: token({ iss, iat, exp: iat + 600 }) })
  return (await verifier.verifyRequest({ method: 'GET', url: '/orders', headers })).reason ?? 200
}

test('inside a network, only the inner address of the keys is called', async () => {
  const paths = []
  const inner = await listen((req, res) => sendJson(res, paths.push(req.url) && JWKS))
  onTestFinished(inner.close)
  const outer = `${inner.url}/outer`
  const swaps = { 'http://keycloak:8080': inner.url, [ISSUER]: outer }
  const { auth } = await runRecipe('docs/providers.md', 'Inside a network', swaps)
  expect(await verdict(auth.verifier, `${outer}/realms/shop`)).toBe(200)
  expect(paths).toEqual(['/realms/shop/protocol/openid-connect/certs'])
})

describe.skipIf(!hasOpenssl)('an issuer with a private certificate authority', () => {
  let issuer
  let swaps
  const start = (env) =>
    runRecipe('docs/providers.md', 'A proxy or a private certificate authority', swaps, { process: { env } })
  beforeAll(async () => {
    const certificates = makeCertificates()
    const serve = (req, res) =>
      sendJson(res, req.url === '/keys' ? JWKS : { issuer: issuer.url, jwks_uri: `${issuer.url}/keys` })
    issuer = await open(createServer(certificates.server, serve))
    swaps = { [ISSUER]: issuer.url, 'ca.pem': `${certificates.dir}/ca.pem` }
    return () => [issuer.close(), certificates.remove()]
  })

  test('is not trusted by default, and ready() says why', async () => {
    const verifier = createVerifier({ issuer: issuer.url, audience: API, publicUrl: API })
    await expect(verifier.ready()).rejects.toThrow(/certificate|UNABLE_TO_VERIFY/)
    expect(await verdict(verifier, issuer.url)).toBe('keys_unavailable')
  })

  test('is trusted through fetch', async () => {
    const { auth } = await start({})
    await auth.verifier.ready()
    expect(await verdict(auth.verifier, issuer.url)).toBe(200)
  })

  test('is reached through a proxy', async () => {
    const { host, port } = new URL(issuer.url)
    const tunnels = []
    const server = createProxy().on('connect', (req, client) => {
      tunnels.push(req.url)
      const upstream = connect(Number(port), '127.0.0.1', () => client.write('HTTP/1.1 200 OK\r\n\r\n'))
      client.pipe(upstream).pipe(client)
      for (const socket of [client, upstream]) socket.on('error', () => socket.destroy())
    })
    const proxy = await open(server, 'http')
    onTestFinished(proxy.close)
    const { auth } = await start({ HTTPS_PROXY: proxy.url })
    expect(await verdict(auth.verifier, issuer.url)).toBe(200)
    expect(new Set(tunnels)).toEqual(new Set([host]))
  })
})
