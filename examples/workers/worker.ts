import { createAuth } from 'epop/hono'
import { durableReplayStore, type ReplayNamespace } from 'epop/workers'
import { Hono } from 'hono'

export { ReplayObject } from 'epop/workers'

/** What wrangler.jsonc provides. */
interface Env {
  Bindings: { ISSUER: string; API: string; REPLAY: ReplayNamespace }
}

const auth = createAuth<Env>(({ env }) => ({
  issuer: env.ISSUER,
  audience: env.API,
  publicUrl: env.API,
  strictTokens: true,
  replay: durableReplayStore(env.REPLAY),
}))

export default new Hono<Env>()
  .use(auth.metadata())
  .get('/orders', auth.protect({ scope: 'orders:read' }), (c) =>
    c.json({ client: c.get('auth')?.clientId, scheme: c.get('auth')?.scheme, orders: [] }),
  )
