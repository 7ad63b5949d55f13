import type { VerifierOptions } from 'epop'
import { createAuth } from 'epop/express'
import express, { type Express } from 'express'

export function createApp(options: VerifierOptions): Express {
  const auth = createAuth({ strictTokens: true, ...options })
  const app = express()

  app.use(auth.metadata())

  app.get('/orders', auth.protect({ scope: 'orders:read' }), (req, res) => {
    res.json({ client: req.auth?.clientId, scheme: req.auth?.scheme, orders: [] })
  })

  // The envelope must be under ten seconds old and name this payment's idempotency key.
  const payment = auth.protect({
    scope: 'payments:write',
    maxAge: 10,
    rctx: { id: (req) => req.get('idempotency-key') },
  })
  app.post('/payments', payment, (req, res) => {
    res.status(201).json({ id: req.auth?.proof?.rctx?.id })
  })

  return app
}
