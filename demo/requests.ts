import { createClient, createEnvelope, generateKeyPair } from '@epop/client'
import type { Apis } from './apis.ts'
import type { Issuer } from './issuer.ts'
import { type Outcome, outcomeOf } from './outcomes.ts'

/** Calls the APIs as the token's owner and as a thief, with a token that any DPoP issuer can give. */
export async function tryRequests(issuer: Issuer, apis: Apis): Promise<Outcome[]> {
  const { urls } = apis
  const outcomes: Outcome[] = []
  const record = async (
    request: string,
    app: string,
    expected: string,
    sent: Promise<Response>,
  ): Promise<void> => {
    outcomes.push(await outcomeOf(request, app, expected, await sent, apis))
  }

  const keyPair = await generateKeyPair()
  const accessToken = await issuer.obtainToken(keyPair, 'orders:read')
  for (const scheme of ['EPOP', 'DPoP'] as const) {
    const client = createClient({ keyPair, accessToken, scheme })
    for (const [app, url] of Object.entries(urls)) {
      await record(`${scheme} accepted`, app, '200', client.fetch(`${url}/orders`))
    }
  }

  const envelopeFor = async (res: string): Promise<RequestInit> => {
    const envelope = await createEnvelope({ keyPair, accessToken, rctx: { res, method: 'GET' } })
    return { headers: { authorization: `EPOP ${envelope}` } }
  }
  const once = await envelopeFor(`${urls.Express}/orders`)
  await record('An envelope, first use', 'Express', '200', fetch(`${urls.Express}/orders`, once))
  await record('The same envelope at a second app', 'Koa', '401 replayed', fetch(`${urls.Koa}/orders`, once))

  const misdirected = await envelopeFor(`${urls.Hono}/profile`)
  await record(
    'An envelope for another route',
    'Hono',
    '401 res_mismatch',
    fetch(`${urls.Hono}/orders`, misdirected),
  )

  const thief = createClient({ keyPair: await generateKeyPair(), accessToken })
  await record(
    "A stolen token with the thief's key",
    'Express',
    '401 key_mismatch',
    thief.fetch(`${urls.Express}/orders`),
  )
  const bearer = { headers: { authorization: `Bearer ${accessToken}` } }
  await record(
    'A stolen token as Bearer',
    'Koa',
    '401 scheme_not_accepted',
    fetch(`${urls.Koa}/orders`, bearer),
  )

  const payment = { method: 'POST', headers: { 'idempotency-key': 'p-1' }, rctx: { id: 'p-1' } }
  const paying = createClient({ keyPair, accessToken }).fetch(`${urls.Hono}/payments`, payment)
  await record('A missing scope', 'Hono', '403 insufficient_scope', paying)
  return outcomes
}
