import { afterEach, beforeEach } from 'vitest'
import { listen, sendJson, textOf } from './http.ts'
import { issuerKey, jwksOf } from './signer.ts'

/** An issuer for each test. It records requests, and serves `metadata`, `jwks` and what `answer` gives. */
export function scriptedIssuer() {
  const issuer = {}
  let site
  beforeEach(async () => {
    site = await listen(async (req, res) => {
      issuer.requests.push(req)
      if (req.method === 'POST') {
        const form = Object.fromEntries(new URLSearchParams(await textOf(req)))
        issuer.calls.push(form)
        return sendJson(res, await issuer.answer(form))
      }
      const source = req.url.includes('/.well-known/') ? issuer.metadata : issuer.jwks
      const document = typeof source === 'function' ? await source(req) : source
      sendJson(res, document ?? {}, document ? 200 : 404)
    })
    const { url } = site
    Object.assign(issuer, {
      url,
      requests: [],
      calls: [],
      metadata: { issuer: url, jwks_uri: `${url}/jwks`, introspection_endpoint: `${url}/introspect` },
      jwks: jwksOf({ one: issuerKey }),
      answer: () => ({ active: false }),
    })
  })
  afterEach(() => site.close())
  return issuer
}

/** A reply that never comes. */
export const never = () => new Promise(() => {})
