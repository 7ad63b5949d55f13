import { type Client, createClient, generateKeyPair } from '@epop/client'
import { createOAuthClient, ResponseBodyError } from '@epop/client/oauth'
import type { Apis } from './apis.ts'
import { AUDIENCE, type Issuer } from './issuer.ts'
import { type Outcome, outcomeOf } from './outcomes.ts'
import { signIn } from './sign-in.ts'

/** Nothing is sent there: the demo reads the code from the redirect. */
export const REDIRECT_URI = 'https://shop.example.com/callback'

/** A user's session on EPOP's own grants, from log-in to revocation. */
export async function trySession(issuer: Issuer, apis: Apis): Promise<Outcome[]> {
  const outcomes: Outcome[] = []
  async function atIssuer(request: string, expected: string, step: Promise<unknown>): Promise<void> {
    const result = await step.then(() => '200', describeRefusal)
    outcomes.push({ request, app: 'Issuer', result, isRight: result === expected })
  }
  async function atApi(
    request: string,
    app: keyof Apis['urls'],
    expected: string,
    caller: Client,
  ): Promise<void> {
    outcomes.push(
      await outcomeOf(request, app, expected, await caller.fetch(`${apis.urls[app]}/orders`), apis),
    )
  }

  const oauth = await createOAuthClient({ issuer: issuer.url, clientId: 'shop' })
  const keyPair = await generateKeyPair()
  const scope = 'openid offline_access orders:read'
  const { url, pending } = await oauth.startLogin({
    redirectUri: REDIRECT_URI,
    scope,
    resource: AUDIENCE,
    keyPair,
  })
  const login = oauth.finishLogin(await signIn(url), pending, keyPair)
  await atIssuer('Log-in with PAR, PKCE and EPOP', '200', login)
  const session = await login
  await atApi("A call with the log-in's token", 'Express', '200', session)

  const beforeRotation = session.state()
  await atIssuer('Key rotation', '200', session.rotateKey())
  await atApi('A call with the new key', 'Koa', '200', session)
  const { accessToken } = session.state()
  await atApi(
    'The new token with the old key',
    'Hono',
    '401 key_mismatch',
    createClient({ keyPair, accessToken }),
  )
  await atIssuer('A refresh with the old key', '400 invalid_grant', oauth.resume(beforeRotation).refresh())

  const beforeRevocation = session.state()
  await atIssuer('Revocation', '200', session.revoke())
  await atIssuer('A refresh after revocation', '400 invalid_grant', oauth.resume(beforeRevocation).refresh())
  return outcomes
}

function describeRefusal(error: unknown): string {
  if (error instanceof ResponseBodyError) return `${error.status} ${error.error}`
  throw error
}
