import express, { type Router } from 'express'
import type Provider from 'oidc-provider'
import type { CheckPassword } from './users.ts'

const form = (message: string): string => `<!doctype html>
<html lang="en">
<title>Sign in</title>
<link rel="icon" href="data:,">
<body style="font: 1rem system-ui; margin: 4rem auto; max-width: 30rem">
<h1>Example issuer</h1>
<p role="status">${message}</p>
<form method="post">
  <p><label>Name <input name="username" autocomplete="username" required></label></p>
  <p><label>Password <input name="password" type="password" autocomplete="current-password" required></label></p>
  <button>Sign in</button>
</form>`

/** Asks for a password. It does not ask for consent, because the only client is the issuer's own app. */
export function loginPage(provider: Provider, api: string, checkPassword: CheckPassword): Router {
  const router = express.Router()
  router.get('/interaction/:uid', async (req, res) => {
    await provider.interactionDetails(req, res)
    res.send(form('Sign in to the shop.'))
  })
  router.post('/interaction/:uid', express.urlencoded(), async (req, res) => {
    // This throws unless the request has the cookie of the login that this browser began.
    const { params } = await provider.interactionDetails(req, res)
    const { username, password } = req.body ?? {}
    const isText = typeof username === 'string' && typeof password === 'string'
    if (!isText || !(await checkPassword(username, password)))
      return res.status(400).send(form('The name or the password is wrong.'))

    const grant = new provider.Grant({ accountId: username, clientId: String(params.client_id) })
    grant.addOIDCScope('openid offline_access')
    grant.addResourceScope(api, 'orders:read')
    const result = { login: { accountId: username }, consent: { grantId: await grant.save() } }
    return provider.interactionFinished(req, res, result)
  })
  return router
}
