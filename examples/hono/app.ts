import type { VerifierOptions } from 'epop'
import { createAuth } from 'epop/hono'
import { Hono } from 'hono'

export function createApp(options: VerifierOptions): Hono {
  const auth = createAuth({ strictTokens: true, ...options })
  const app = new Hono()

  app.use(auth.metadata())

  app.get('/orders', auth.protect({ scope: 'orders:read' }), (c) =>
    c.json({ client: c.get('auth')?.clientId, scheme: c.get('auth')?.scheme, orders: [] }),
  )

  // The envelope must be under ten seconds old and name this payment's idempotency key.
  const payment = auth.protect({
    scope: 'payments:write',
    maxAge: 10,
    rctx: { id: (c) => c.req.header('idempotency-key') },
  })
  app.post('/payments', payment, (c) => c.json({ id: c.get('auth')?.proof?.rctx?.id }, 201))

  return app
}
