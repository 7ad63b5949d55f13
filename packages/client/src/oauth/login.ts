// The authorization code flow with PKCE.
import { option } from '@epop/core/internal/options'
import * as oauth from 'oauth4webapi'
import { describeKey } from '../keys.ts'
import type { AuthorizationServer, Flow } from './authorization-server.ts'
import { withRedactedErrors } from './errors.ts'
import { type FormParameters, GRANT_TYPE_PREFIX, omitEmpty, requestTokens } from './grants.ts'
import { endpointUrl, rctxForPost } from './metadata.ts'
import type { SessionState } from './session/state.ts'

/** Options for `startLogin`. */
export interface LoginOptions {
  /** Where the issuer sends the user after the login. */
  redirectUri: string
  /** The scopes, separated by spaces. `openid` turns on ID token validation, and `offline_access` adds `prompt=consent`. */
  scope?: string
  /** The API that the tokens are for (RFC 8707). */
  resource?: string
  /** Binds the authorization code to this key, using PAR (RFC 9126). Pass the same key to `finishLogin`. */
  keyPair?: CryptoKeyPair
  /** Additional parameters of the authorization request, such as `login_hint`. */
  parameters?: Readonly<Record<string, string>>
}

/** The data that `finishLogin` needs, as plain JSON without a key. Store it where no other user can read it. */
export interface PendingLogin {
  flow: Flow
  redirectUri: string
  state: string
  codeVerifier: string
  nonce?: string | undefined
  maxAge?: number | undefined
  scope?: string | undefined
  resource?: string | undefined
  /** The thumbprint of the key that the code is bound to, if any. */
  jkt?: string | undefined
}

/** The result of `startLogin`. */
export interface Login {
  /** The URL to redirect the user to. */
  url: string
  /** Keep this until the user returns, and pass it to `finishLogin`. */
  pending: PendingLogin
}

export async function startLogin(
  server: AuthorizationServer,
  flow: Flow,
  options: LoginOptions,
): Promise<Login> {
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
  const reserved: FormParameters = {
    client_id: server.clientId,
    response_type: 'code',
    redirect_uri: pending.redirectUri,
    scope,
    resource: pending.resource,
    state: pending.state,
    nonce: pending.nonce,
    code_challenge: await oauth.calculatePKCECodeChallenge(pending.codeVerifier),
    code_challenge_method: 'S256',
    // RFC 9449 §10 sends the key's thumbprint in this request. EPOP §11.8 does not.
    dpop_jkt: flow === 'DPoP' ? pending.jkt : undefined,
  }
  for (const name of Object.keys(parameters)) {
    if (name in reserved) option.wrong(`parameters.${name}`, 'is set by the client')
  }
  // OpenID Connect Core §11 requires consent for `offline_access`.
  const prompt = scopes.includes('offline_access') ? 'consent' : undefined
  let query = omitEmpty({ prompt, ...parameters, ...reserved })

  const metadata = await server.metadata()
  if (
    metadata.require_pushed_authorization_requests ||
    (keyPair && metadata.pushed_authorization_request_endpoint)
  ) {
    query = {
      client_id: server.clientId,
      request_uri: await pushAuthorizationRequest(server, query, pending, keyPair),
    }
  }
  const url = new URL(endpointUrl(metadata, 'authorization'))
  for (const [name, value] of Object.entries(query)) url.searchParams.set(name, value)
  return { url: url.href, pending }
}

/** Sends a pushed authorization request (RFC 9126, EPOP §6.1.7, RFC 9449 §10.1), and returns its `request_uri`. */
function pushAuthorizationRequest(
  server: AuthorizationServer,
  query: FormParameters,
  { flow, jkt }: PendingLogin,
  keyPair?: CryptoKeyPair,
): Promise<string> {
  return server.request(
    'pushed_authorization_request',
    async ({ as, client, clientAuth, httpOptions }) => {
      const rctx = rctxForPost(as, 'pushed_authorization_request')
      const epop =
        keyPair && flow === 'EPOP' ? await server.createEnvelope(keyPair, { jkt, rctx }) : undefined
      const form = omitEmpty({ ...query, epop })
      const response = await oauth.pushedAuthorizationRequest(as, client, clientAuth, form, httpOptions)
      return (await oauth.processPushedAuthorizationResponse(as, client, response)).request_uri
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
}

/** Redeems the code with EPOP's code grant (§6.1.2), or with the standard one and a DPoP proof. */
export async function finishLogin(
  server: AuthorizationServer,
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
  const metadata = await server.metadata()
  const callbackParameters = await withRedactedErrors(() =>
    oauth.validateAuthResponse(metadata, { client_id: server.clientId }, callback, state),
  )
  const code = callbackParameters.get('code')
  if (!code) throw new Error('epop: the callback URL has no code')

  return requestTokens(
    server,
    { flow, keyPair, scope, resource },
    flow === 'EPOP' ? `${GRANT_TYPE_PREFIX}epop_code_grant` : 'authorization_code',
    async (as) => ({
      code,
      code_verifier: codeVerifier,
      redirect_uri: redirectUri,
      epop:
        flow === 'EPOP'
          ? await server.createEnvelope(keyPair, { jkt, rctx: rctxForPost(as, 'token') })
          : undefined,
    }),
    (as, client, response, options) =>
      oauth.processAuthorizationCodeResponse(as, client, response, {
        ...options,
        expectedNonce: nonce,
        maxAge,
      }),
  )
}
