import { option } from '@epop/core/internal/options'
import * as oauth from 'oauth4webapi'
import { describeKey } from '../keys.ts'
import { withRedactedErrors } from './errors.ts'
import { GRANT } from './grants.ts'
import type { Flow, Issuer } from './issuer.ts'
import { endpointOf, postTo } from './metadata.ts'
import { type Form, requestTokens, type SessionState, withoutGaps } from './token-request.ts'

/** What to ask the user for. */
export interface LoginOptions {
  redirectUri: string
  /** With `openid` the ID token is checked; with `offline_access` the request has `prompt=consent`. */
  scope?: string
  /** The API that the tokens are for (RFC 8707). */
  resource?: string
  /** Binds the code to this key from the start, by PAR. `finishLogin` then needs the same key. */
  keyPair?: CryptoKeyPair
  /** More parameters of the authorization request, such as `login_hint`. */
  parameters?: Readonly<Record<string, string>>
}

/** What `finishLogin` needs. It is plain JSON and holds no key; keep it where only this user's session can read it. */
export interface PendingLogin {
  flow: Flow
  redirectUri: string
  state: string
  codeVerifier: string
  nonce?: string | undefined
  maxAge?: number | undefined
  scope?: string | undefined
  resource?: string | undefined
  /** The key that the code is bound to, if any. */
  jkt?: string | undefined
}

/** A log-in that has begun. */
export interface Login {
  /** Where to send the user. */
  url: string
  pending: PendingLogin
}

export async function startLogin(issuer: Issuer, flow: Flow, options: LoginOptions): Promise<Login> {
  option.members(options, 'options', ['redirectUri', 'scope', 'resource', 'keyPair', 'parameters'])
  const { keyPair, parameters = {} } = options
  const scope = option.optional(options.scope, 'scope', option.text)
  const scopes = scope?.split(' ') ?? []
  const pending: PendingLogin = {
    flow,
    scope,
    redirectUri: option.text(options.redirectUri, 'redirectUri'),
    resource: option.optional(options.resource, 'resource', option.text),
    state: oauth.generateRandomState(),
    codeVerifier: oauth.generateRandomCodeVerifier(),
    nonce: scopes.includes('openid') ? oauth.generateRandomNonce() : undefined,
    maxAge: parameters.max_age === undefined ? undefined : Number(parameters.max_age),
    jkt: keyPair && (await describeKey(keyPair)).jkt,
  }
  const ours: Form = {
    client_id: issuer.clientId,
    response_type: 'code',
    redirect_uri: pending.redirectUri,
    scope,
    resource: pending.resource,
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await oauth.calculatePKCECodeChallenge(pending.codeVerifier),
    code_challenge_method: 'S256',
    // EPOP §11.8 keeps its key out of this request; RFC 9449 §10 puts it in.
    dpop_jkt: flow === 'DPoP' ? pending.jkt : undefined,
  }
  for (const name of Object.keys(parameters)) {
    if (name in ours) option.wrong(`parameters.${name}`, 'is set by the client')
  }
  // OpenID Connect Core §11.
  const prompt = scopes.includes('offline_access') ? 'consent' : undefined
  let query = withoutGaps({ prompt, ...parameters, ...ours })

  const metadata = await issuer.metadata()
  if (
    metadata.require_pushed_authorization_requests ||
    (keyPair && metadata.pushed_authorization_request_endpoint)
  ) {
    query = { client_id: issuer.clientId, request_uri: await push(issuer, query, pending, keyPair) }
  }
  const url = new URL(endpointOf(metadata, 'authorization'))
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value)
  return { url: url.href, pending }
}

/** RFC 9126, with EPOP §6.1.7 or RFC 9449 §10.1. */
function push(
  issuer: Issuer,
  query: Form,
  { flow, jkt }: PendingLogin,
  keyPair?: CryptoKeyPair,
): Promise<string> {
  return issuer.call(
    'pushed_authorization_request',
    async ({ as, client, authenticate, http }) => {
      const rctx = postTo(as, 'pushed_authorization_request')
      const epop = keyPair && flow === 'EPOP' ? await issuer.envelope(keyPair, { jkt, rctx }) : undefined
      const form = withoutGaps({ ...query, epop })
      const response = await oauth.pushedAuthorizationRequest(as, client, authenticate, form, http)
      return (await oauth.processPushedAuthorizationResponse(as, client, response)).request_uri
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
}

/** EPOP §6.1.2, or the ordinary code grant with a DPoP proof. */
export async function finishLogin(
  issuer: Issuer,
  callbackUrl: string | URL,
  pending: PendingLogin,
  keyPair: CryptoKeyPair,
): Promise<SessionState> {
  const { flow, redirectUri, codeVerifier, nonce, maxAge, scope, resource } = pending
  const { jkt } = await describeKey(keyPair)
  if (pending.jkt && pending.jkt !== jkt)
    option.wrong('keyPair', 'must be the key that the log-in began with')
  const state = option.text(pending.state, 'pending.state')
  const callback = new URL(callbackUrl, redirectUri)
  const metadata = await issuer.metadata()
  const reply = await withRedactedErrors(() =>
    oauth.validateAuthResponse(metadata, { client_id: issuer.clientId }, callback, state),
  )
  const code = reply.get('code')
  if (!code) throw new Error('epop: the callback URL has no code')

  return requestTokens(
    issuer,
    { flow, keyPair, scope, resource },
    flow === 'EPOP' ? `${GRANT}epop_code_grant` : 'authorization_code',
    async (as) => ({
      code,
      code_verifier: codeVerifier,
      redirect_uri: redirectUri,
      epop: flow === 'EPOP' ? await issuer.envelope(keyPair, { jkt, rctx: postTo(as, 'token') }) : undefined,
    }),
    (as, client, response, options) =>
      oauth.processAuthorizationCodeResponse(as, client, response, {
        ...options,
        expectedNonce: nonce,
        maxAge,
      }),
  )
}
