// Requests to the token endpoint. Each returns a new session state, and never changes the one that it is given.
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import * as oauth from 'oauth4webapi'
import { describeKey } from '../keys.ts'
import type { AuthorizationServer } from './authorization-server.ts'
import { withRedactedErrors } from './errors.ts'
import { type Metadata, rctxForPost, supportsKeyRotation } from './metadata.ts'
import type { SessionState } from './session/state.ts'

/** Options for the client credentials grant. */
export interface ClientCredentialsOptions {
  /** The scopes to request, separated by spaces. */
  scope?: string
  /** The API that the token is for (RFC 8707). */
  resource?: string
  /** The key to bind the token to. Default: a new key. */
  keyPair?: CryptoKeyPair
  /** Additional parameters of the token request, such as Auth0's `audience`. Each renewal sends them again. */
  parameters?: Readonly<Record<string, string>>
}

/** Options for a token exchange. */
export interface ExchangeOptions {
  /** The access token to exchange. Default: the session's own. */
  subjectToken?: string
  /** The scopes to request, separated by spaces. */
  scope?: string
  /** The API that the new token is for (RFC 8707). */
  resource?: string
  /** The key to bind the new token to. Another key needs an issuer that supports rotation. Default: the session's. */
  keyPair?: CryptoKeyPair
}

/** The members of a session's state that are known before a token request. */
type StateWithoutToken = Omit<SessionState, 'accessToken' | 'obtainedAt'>

export type FormParameters = Record<string, string | undefined>

export const GRANT_TYPE_PREFIX = 'urn:ietf:params:oauth:grant-type:'
const TOKEN_TYPE_PREFIX = 'urn:ietf:params:oauth:token-type:'
export const NO_REFRESH_TOKEN = 'epop: the session has no refresh token'
export const NO_ROTATION =
  'epop: the issuer does not announce key rotation. Start a new session for a new key'

const RESERVED_PARAMETERS = [
  'grant_type',
  'scope',
  'resource',
  'client_id',
  'client_secret',
  'client_assertion',
  'client_assertion_type',
]

/** EPOP has no client credentials grant (§6.1.8.1), so this one always uses DPoP. */
export function clientCredentialsGrant(
  server: AuthorizationServer,
  options: ClientCredentialsOptions,
  keyPair: CryptoKeyPair,
): Promise<SessionState> {
  const { parameters = {} } = options
  if (!isRecord(parameters)) option.wrong('parameters', 'must be an object')
  for (const [name, value] of Object.entries(parameters)) {
    if (RESERVED_PARAMETERS.includes(name)) option.wrong(`parameters.${name}`, 'is set by the client')
    option.optional(value, `parameters.${name}`, option.text)
  }
  const scope = option.optional(options.scope, 'scope', option.text)
  const resource = option.optional(options.resource, 'resource', option.text)
  const form = omitEmpty({ ...parameters, scope })
  return refreshGrant(server, { flow: 'DPoP', keyPair, scope, resource, clientCredentials: form })
}

/**
 * Gets a new access token with the refresh token (EPOP §6.1.3), or by repeating the client credentials grant.
 * With `nextKey`, the request is a key rotation. `onSigned` is called when an envelope is ready to be sent.
 */
export async function refreshGrant(
  server: AuthorizationServer,
  state: StateWithoutToken,
  nextKey?: CryptoKeyPair,
  onSigned?: () => void,
): Promise<SessionState> {
  const { refreshToken, flow, clientCredentials: form } = state
  if (form) return requestTokens(server, state, 'client_credentials', async () => form)
  if (!refreshToken) throw new Error(NO_REFRESH_TOKEN)
  if (flow === 'DPoP') {
    return requestTokens(server, state, 'refresh_token', async () => ({ refresh_token: refreshToken }))
  }
  const base = { ...state, keyPair: nextKey ?? state.keyPair }
  return requestTokens(server, base, `${GRANT_TYPE_PREFIX}epop_refresh_token`, async (as) => {
    const epop = await wrapToken(server, as, refreshToken, state.keyPair, nextKey)
    onSigned?.()
    return { epop }
  })
}

/** Performs a token exchange (EPOP §6.1.5), with the session's access token as the actor token. */
export function tokenExchangeGrant(
  server: AuthorizationServer,
  state: SessionState,
  options: ExchangeOptions,
): Promise<SessionState> {
  option.members(options, 'options', ['subjectToken', 'scope', 'resource', 'keyPair'])
  const { subjectToken = state.accessToken, scope, keyPair } = options
  // Send the resource explicitly: the issuer only knows the subject token's audience, which may differ from it.
  const { resource = subjectToken === state.accessToken ? state.resource : undefined } = options
  for (const [name, value] of Object.entries({ subjectToken, scope, resource })) {
    option.optional(value, name, option.text)
  }
  const base: StateWithoutToken = { flow: 'EPOP', keyPair: keyPair ?? state.keyPair, scope, resource }
  return requestTokens(server, base, `${GRANT_TYPE_PREFIX}token-exchange`, async (as) => ({
    subject_token: subjectToken,
    subject_token_type: `${TOKEN_TYPE_PREFIX}access_token`,
    actor_token: await wrapToken(server, as, state.accessToken, state.keyPair, keyPair),
    actor_token_type: `${TOKEN_TYPE_PREFIX}epop_access_token`,
    requested_token_type: `${TOKEN_TYPE_PREFIX}epop_access_token`,
    scope,
  }))
}

/** Sends a token request, and returns `base` with the tokens from the response. `createForm` runs again for a retry. */
export async function requestTokens(
  server: AuthorizationServer,
  base: StateWithoutToken,
  grantType: string,
  createForm: (as: Metadata) => Promise<FormParameters>,
  processResponse: typeof oauth.processGenericTokenEndpointResponse = oauth.processGenericTokenEndpointResponse,
): Promise<SessionState> {
  const { flow, keyPair, resource } = base
  const obtainedAt = server.now()
  const tokens = await server.request(
    'token',
    async ({ as, client, clientAuth, httpOptions }) => {
      const form = omitEmpty({ ...(await createForm(as)), resource })
      const response = await oauth.genericTokenEndpointRequest(
        as,
        client,
        clientAuth,
        grantType,
        form,
        httpOptions,
      )
      return withRedactedErrors(() =>
        processResponse(as, client, response, { recognizedTokenTypes: { epop() {} } }),
      )
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
  // An issuer that ignores the proof returns a Bearer token, which anyone who steals it could use.
  if (tokens.token_type !== flow.toLowerCase()) throw new Error(`epop: the issuer gave no ${flow} token`)
  return {
    ...base,
    accessToken: tokens.access_token,
    refreshToken: tokens.refresh_token ?? base.refreshToken,
    obtainedAt,
    expiresAt: tokens.expires_in === undefined ? undefined : obtainedAt + tokens.expires_in * 1000,
    scope: tokens.scope ?? base.scope,
    idToken: base.idToken ?? tokens.id_token,
    claims: base.claims ?? oauth.getValidatedIdTokenClaims(tokens),
  }
}

export function omitEmpty(form: FormParameters): Record<string, string> {
  return Object.fromEntries(Object.entries(form).filter((entry): entry is [string, string] => !!entry[1]))
}

/** Wraps a token in an envelope. For a rotation, the new key signs a second envelope around that (EPOP §6.1.3.2). */
async function wrapToken(
  server: AuthorizationServer,
  as: Metadata,
  ntk: string,
  keyPair: CryptoKeyPair,
  nextKey: CryptoKeyPair | undefined,
): Promise<string> {
  const rctx = rctxForPost(as, 'token')
  if (!nextKey) return server.createEnvelope(keyPair, { ntk, rctx })
  if (!supportsKeyRotation(as)) throw new Error(NO_ROTATION)
  const inner = await server.createEnvelope(keyPair, { ntk, rctx, jkt: (await describeKey(nextKey)).jkt })
  return server.createEnvelope(nextKey, { ntk: inner, rctx })
}
