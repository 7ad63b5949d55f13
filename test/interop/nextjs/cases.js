// The handlers of the test app. This file is copied into it, beside settings.js.
import { createAuth } from '@epop/fetch'
import { backend, options } from './settings.js'

const runtime = typeof EdgeRuntime === 'string' ? 'edge' : 'nodejs'
const show = async (_request, caller, context) =>
  Response.json({ runtime, caller: caller.payload.sub, id: (await context.params)?.id })

/** Middleware and both runtimes can reach this store, which the test keeps. */
const replay = {
  claim: async (key) => (await fetch(`${backend}/claim/${key}`, { cache: 'no-store' })).json(),
}
export const shared = createAuth({ ...options, replay })

const auth = createAuth(options)
const introspecting = createAuth({ ...options, introspection: { clientId: 'api', clientSecret: 'secret' } })
const withNonce = createAuth({ ...options, nonce: { secret: 'n'.repeat(32) } })

export const observed = createAuth({
  ...options,
  onEvent: (event) => console.log(`epop event: ${event.type}`),
}).observe(() => Response.json(Math.random()))

export const handlers = {
  plain: auth.protect({ scope: 'orders:read' }, show),
  query: auth.protect({ rctx: { query: 'require' } }, show),
  shared: shared.protect(show),
  introspect: introspecting.protect({ introspect: true }, show),
  // A new verifier has no keys yet, so only a cache of Next.js could still hold a withdrawn one.
  restarted: (...args) => createAuth(options).protect(show)(...args),
  cached: async () => Response.json(await (await fetch(`${backend}/count/${runtime}`)).json()),
  body: auth.protect({ bind: { body: true } }, async (request) => new Response(await request.text())),
  redirect: withNonce.protect(() => Response.redirect('https://api.example.com/new', 307)),
}
