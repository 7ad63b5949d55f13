import type Provider from 'oidc-provider'

const PAGE = `<!doctype html>
<html lang="en">
<title>Sign in</title>
<body style="font: 1rem system-ui; margin: 4rem auto; max-width: 30rem">
<h1>Example issuer</h1>
<p>It has one user, and asks for no password.</p>
<form method="post"><button style="font: inherit">Continue as demo-user</button></form>`

/** Stands in for a real issuer's log-in and consent pages. Never use it beyond this machine. */
export function signInPage(provider: Provider): Parameters<Provider['use']>[0] {
  return async (ctx, next) => {
    if (!ctx.path.startsWith('/interaction/')) return next()
    const { params } = await provider.interactionDetails(ctx.req, ctx.res)
    if (ctx.method !== 'POST') {
      ctx.body = PAGE
      return
    }
    const accountId = 'demo-user'
    const grant = new provider.Grant({ accountId, clientId: String(params.client_id) })
    grant.addOIDCScope(String(params.scope))
    grant.addResourceScope(String(params.resource), String(params.scope))
    const result = { login: { accountId }, consent: { grantId: await grant.save() } }
    ctx.status = 303
    ctx.redirect(await provider.interactionResult(ctx.req, ctx.res, result))
  }
}

/** Plays the user's browser: follows the issuer's redirects, presses the button, and gives the callback URL. */
export async function signIn(start: string): Promise<URL> {
  const cookies = new Map<string, string>()
  const { origin } = new URL(start)
  let url = new URL(start)
  while (url.origin === origin) {
    const response = await fetch(url, {
      method: url.pathname.startsWith('/interaction/') ? 'POST' : 'GET',
      headers: { cookie: [...cookies.values()].join('; ') },
      redirect: 'manual',
    })
    await response.arrayBuffer()
    for (const line of response.headers.getSetCookie()) {
      cookies.set(line.slice(0, line.indexOf('=')), line.slice(0, line.indexOf(';')))
    }
    const location = response.headers.get('location')
    if (!location) throw new Error(`The log-in stopped with status ${response.status}`)
    url = new URL(location, url)
  }
  return url
}
