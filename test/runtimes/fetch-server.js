// The server for the edge cases in fetch-servers.js. It runs on Bun and on Deno.
import process from 'node:process'
import { createAuth } from '@epop/fetch'

const { port, ...trust } = JSON.parse(process.argv[2])
const origin = `http://127.0.0.1:${port}`
const options = { ...trust, audience: origin, publicUrl: origin }
const auth = createAuth(options)
const ok = () => new Response('ok')

// A request without a nonce is answered 31 seconds in the past, so the nonce that it gets is due for renewal.
let offset = -31_000
const nonces = createAuth({
  ...options,
  nonce: { secret: 'n'.repeat(32) },
  clockSkew: 40,
  now: () => Date.now() + offset,
})
const withNonce = (handler) => async (request) => {
  const response = await nonces.protect(handler)(request)
  offset = response.status === 401 ? 0 : offset + 31_000
  return response
}

const handlers = {
  '/nonce/redirect': withNonce(() => Response.redirect(origin, 307)),
  '/nonce/proxied': withNonce(() => fetch(`${origin}/health`)),
  '/socket': auth.protect((request, _caller, server) =>
    globalThis.Bun ? void server.upgrade(request) : Deno.upgradeWebSocket(request).response,
  ),
}
const except = ['/health']
const fallback = auth.protect({ except }, ok)
const route = (request, ...rest) => (handlers[new URL(request.url).pathname] ?? fallback)(request, ...rest)

if (globalThis.Bun) {
  const authorize = (_caller, request) => new URL(request.url).pathname.startsWith('/admin/')
  const routes = {
    '/users/:id/orders': auth.protect(ok),
    '/admin/*': auth.protect({ except, authorize }, ok),
  }
  Bun.serve({ hostname: '127.0.0.1', port, routes, fetch: route, websocket: { message() {} } })
} else {
  Deno.serve({ hostname: '127.0.0.1', port }, route)
}
