import type { VerifierOptions } from 'epop'
import { createAuth } from 'epop/express'
import express, { type Express } from 'express'

const MAX_PAYMENTS = 10_000

export function createApp(options: VerifierOptions): Express {
  const auth = createAuth(options)
  const guard = auth.protect({
    scope: 'payments:write',
    bind: { headers: ['idempotency-key'], body: true, maxBodyBytes: 1024 },
  })
  // A real API keeps these in its database, and writes each in the same transaction as the payment.
  const payments = new Map<string, { digest: string | undefined; payment: object }>()

  // The guard comes first, so that the parser never reads a stranger's body.
  return express()
    .use(auth.metadata())
    .post('/payments', guard, express.json(), (req, res) => {
      const { to, amount } = req.body ?? {}
      if (typeof to !== 'string' || !Number.isSafeInteger(amount) || amount <= 0)
        return res.status(400).json({ error: 'Give "to" and a whole, positive "amount"' })

      // The guard has checked both headers, so the digest identifies the body.
      const key = JSON.stringify([req.auth?.payload.sub, req.get('idempotency-key')])
      const digest = req.get('content-digest')
      const earlier = payments.get(key)
      if (earlier && earlier.digest !== digest)
        return res.status(422).json({ error: 'This key was used for another payment' })
      if (earlier) return res.json(earlier.payment)
      if (payments.size >= MAX_PAYMENTS) return res.status(503).json({ error: 'This example is full' })

      const payment = { id: payments.size + 1, to, amount }
      payments.set(key, { digest, payment })
      return res.status(201).json(payment)
    })
}
