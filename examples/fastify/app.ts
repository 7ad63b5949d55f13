import type { VerifierOptions } from 'epop'
import { createAuth } from 'epop/fastify'
import Fastify, { type FastifyInstance } from 'fastify'

export function createApp(options: VerifierOptions): FastifyInstance {
  const auth = createAuth({ strictTokens: true, ...options })
  const app = Fastify()

  app.addHook('onRequest', auth.metadata())

  app.get('/orders', { onRequest: auth.protect({ scope: 'orders:read' }) }, (request) => ({
    client: request.auth?.clientId,
    scheme: request.auth?.scheme,
    orders: [],
  }))

  // The envelope must be under ten seconds old and name this payment's idempotency key.
  const payment = auth.protect<{ Headers: { 'idempotency-key'?: string } }>({
    scope: 'payments:write',
    maxAge: 10,
    rctx: { id: (request) => request.headers['idempotency-key'] },
  })
  app.post('/payments', { onRequest: payment }, (request, reply) =>
    reply.code(201).send({ id: request.auth?.proof?.rctx?.id }),
  )

  return app
}
