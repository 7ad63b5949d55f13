import { once } from 'node:events'
import { createServer, type IncomingMessage, type Server } from 'node:http'
import type { AddressInfo } from 'node:net'
import { ALGORITHMS } from '@epop/core/internal/crypto'
import { createTestIssuer } from '@epop/testing'
import { CliError } from '../errors.ts'
import { type JsonResponse, oauthError, tokenEndpoint } from './token-endpoint.ts'

const LOOPBACK = '127.0.0.1'
// A browser sends the first for a page's request. A proxy or a tunnel adds one of the others.
const BROWSER_OR_PROXY_HEADERS = ['origin', 'forwarded', 'x-forwarded-for', 'x-forwarded-host', 'via']

/** Listens on loopback. `log` gets a line for each token that is issued. */
export async function startDevIssuer(
  port: number,
  log: (line: string) => void,
  { allowsBearer = false }: { allowsBearer?: boolean } = {},
): Promise<{ url: string; server: Server }> {
  const server = createServer()
  await once(server.listen(port, LOOPBACK), 'listening').catch(({ code }: NodeJS.ErrnoException) => {
    const problem = code === 'EADDRINUSE' ? 'it is in use' : code
    throw new CliError('usage', `cannot listen on port ${port}: ${problem}; give another --port`)
  })
  const address = server.address() as AddressInfo
  const url = `http://${LOOPBACK}:${address.port}`
  // Any other host name could come from a DNS rebinding attack.
  const hosts = [LOOPBACK, 'localhost'].map((name) => new URL(`http://${name}:${address.port}`).host)
  const routes = routesOf(url, log, allowsBearer)

  async function handle(request: IncomingMessage): Promise<JsonResponse> {
    const { headers, method, url: target = '' } = request
    if (
      !hosts.includes(String(headers.host).toLowerCase()) ||
      BROWSER_OR_PROXY_HEADERS.some((name) => name in headers)
    ) {
      return oauthError(
        403,
        'access_denied',
        'this development issuer serves only programs on its own machine',
      )
    }
    const route = (await routes).get(`${method} ${target.split('?')[0]}`)
    return route?.(request) ?? oauthError(404, 'not_found', 'see /.well-known/openid-configuration')
  }

  server.on('request', async (request, response) => {
    const { status, body } = await handle(request).catch(() =>
      oauthError(500, 'server_error', 'the request failed'),
    )
    response.writeHead(status, { 'content-type': 'application/json', 'cache-control': 'no-store' })
    response.end(JSON.stringify(body))
  })
  return { url, server }
}

type Route = (request: IncomingMessage) => JsonResponse | Promise<JsonResponse>

async function routesOf(
  url: string,
  log: (line: string) => void,
  allowsBearer: boolean,
): Promise<Map<string, Route>> {
  const issuer = await createTestIssuer({ issuer: url })
  const metadata = {
    issuer: url,
    jwks_uri: `${url}/jwks`,
    token_endpoint: `${url}/token`,
    grant_types_supported: ['client_credentials'],
    response_types_supported: [],
    token_endpoint_auth_methods_supported: ['none', 'client_secret_basic', 'client_secret_post'],
    dpop_signing_alg_values_supported: ALGORITHMS,
  }
  return new Map<string, Route>([
    ['GET /.well-known/openid-configuration', () => ({ status: 200, body: metadata })],
    ['GET /.well-known/oauth-authorization-server', () => ({ status: 200, body: metadata })],
    ['GET /jwks', () => ({ status: 200, body: issuer.options.jwks })],
    ['POST /token', tokenEndpoint(issuer, log, allowsBearer)],
  ])
}
