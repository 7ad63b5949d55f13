import Router from '@koa/router'
import type { VerifierOptions } from 'epop'
import { createAuth } from 'epop/koa'
import Koa from 'koa'

export function createApp(options: VerifierOptions): Koa {
  const auth = createAuth({ strictTokens: true, ...options })
  const router = new Router()

  router.get('/orders', auth.protect({ scope: 'orders:read' }), (ctx) => {
    ctx.body = { client: ctx.state.auth?.clientId, scheme: ctx.state.auth?.scheme, orders: [] }
  })

  // The envelope must be under ten seconds old and name this payment's idempotency key.
  const payment = auth.protect({
    scope: 'payments:write',
    maxAge: 10,
    rctx: { id: (ctx) => ctx.get('idempotency-key') },
  })
  router.post('/payments', payment, (ctx) => {
    ctx.status = 201
    ctx.body = { id: ctx.state.auth?.proof?.rctx?.id }
  })

  const app = new Koa()
  app.use(auth.metadata())
  app.use(router.routes())
  return app
}
