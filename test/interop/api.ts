import { createAuth } from '@epop/express'
import express from 'express'
import { onTestFinished } from 'vitest'
import { listen } from '../support/http.ts'
import { API } from '../support/signer.ts'

export const NONCES = [
  ['without nonces', {}],
  ['with nonces', { nonce: { secret: 'thirty-two bytes, only for tests' } }],
]

/** An API for the running test. `outcomes` gives, since it was last called, each scheme accepted or reason refused. */
export async function startApi(options, rules = {}) {
  const site = await listen()
  onTestFinished(site.close)
  const seen = []
  const auth = createAuth({
    audience: API,
    publicUrl: site.url,
    strictTokens: true,
    onEvent: (event) => seen.push(event.reason ?? event.scheme ?? event.message),
    ...options,
  })
  let credential
  site.handler = express()
    .use((req, res, next) => {
      res.set({ 'access-control-allow-origin': '*', 'access-control-allow-headers': 'Authorization, DPoP' })
      if (req.method === 'OPTIONS') return res.sendStatus(204)
      credential = { authorization: req.get('authorization'), dpop: req.get('dpop') }
      next()
    })
    .use(auth.metadata())
  for (const [path, rule] of Object.entries({ '/orders': { scope: 'orders:read' }, ...rules })) {
    site.handler.all(path, auth.protect(rule), (req, res) => res.json(req.auth))
  }
  return {
    url: site.url,
    orders: `${site.url}/orders`,
    outcomes: () => seen.splice(0),
    lastCredential: () => credential,
  }
}
