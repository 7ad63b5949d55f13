// One function for each request to the token endpoint. Each gives a new state and changes none.
import { option } from '@epop/core/internal'
import * as oauth from 'oauth4webapi'
import { describeKey } from '../keys.ts'
import type { Flow, Issuer } from './issuer.ts'
import { type Metadata, postTo } from './metadata.ts'

/** A key and the tokens that are bound to it. They are replaced together, and must be stored together. */
export interface SessionState {
  flow: Flow
  keyPair: CryptoKeyPair
  accessToken: string
  refreshToken?: string | undefined
  /** When the access token came, and when it expires, in milliseconds by the local clock. */
  obtainedAt: number
  expiresAt?: number | undefined
  scope?: string | undefined
  /** The API that the tokens were asked for (RFC 8707). */
  resource?: string | undefined
  /** The ID token of the log-in, and its checked claims. */
  idToken?: string | undefined
  claims?: oauth.IDToken | undefined
}

/** What to ask for in the client credentials grant. */
export interface ClientCredentialsOptions {
  scope?: string
  resource?: string
  /** Default: a new key. */
  keyPair?: CryptoKeyPair
}

/** What to ask for in a token exchange. */
export interface ExchangeOptions {
  /** Default: the session's own access token. */
  subjectToken?: string
  scope?: string
  resource?: string
  /** Binds the new token to this key, by a rotation. Default: the session's key. */
  keyPair?: CryptoKeyPair
}

export type Form = Record<string, string | undefined>

type Process = typeof oauth.processGenericTokenEndpointResponse
type Basis = Omit<SessionState, 'accessToken' | 'obtainedAt'>

export const GRANT = 'urn:ietf:params:oauth:grant-type:'
const TYPE = 'urn:ietf:params:oauth:token-type:'

export function withoutGaps(form: Form): Record<string, string> {
  return Object.fromEntries(Object.entries(form).filter((entry): entry is [string, string] => !!entry[1]))
}

export async function requestTokens(
  issuer: Issuer,
  basis: Basis,
  grantType: string,
  form: (as: Metadata) => Promise<Form>,
  process: Process = oauth.processGenericTokenEndpointResponse,
): Promise<SessionState> {
  const { flow, keyPair, resource } = basis
  const obtainedAt = issuer.now()
  const reply = await issuer.call(
    async ({ as, client, authenticate, http }) => {
      const body = withoutGaps({ ...(await form(as)), resource })
      const response = await oauth.genericTokenEndpointRequest(
        as,
        client,
        authenticate,
        grantType,
        body,
        http,
      )
      return process(as, client, response, { recognizedTokenTypes: { epop() {} } })
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
  // An issuer that ignores the proof answers with a Bearer token, which a thief could use.
  if (reply.token_type !== flow.toLowerCase()) throw new Error(`epop: the issuer gave no ${flow} token`)
  return {
    ...basis,
    accessToken: reply.access_token,
    refreshToken: reply.refresh_token ?? basis.refreshToken,
    obtainedAt,
    expiresAt: reply.expires_in === undefined ? undefined : obtainedAt + reply.expires_in * 1000,
    scope: reply.scope ?? basis.scope,
    idToken: basis.idToken ?? reply.id_token,
    claims: basis.claims ?? oauth.getValidatedIdTokenClaims(reply),
  }
}

/** EPOP has no client credentials grant (§6.1.8.1), so this one always proves its key by DPoP. */
export function clientCredentials(issuer: Issuer, basis: Omit<Basis, 'flow'>): Promise<SessionState> {
  const form = async (): Promise<Form> => ({ scope: basis.scope })
  return requestTokens(issuer, { ...basis, flow: 'DPoP' }, 'client_credentials', form)
}

/** EPOP §6.1.3. With `nextKey` it is a key rotation. */
export async function refresh(
  issuer: Issuer,
  state: SessionState,
  nextKey?: CryptoKeyPair,
): Promise<SessionState> {
  const { refreshToken, flow } = state
  if (nextKey && flow !== 'EPOP')
    throw new Error('epop: the key of a token from a DPoP flow cannot be rotated')
  if (!refreshToken) throw new Error('epop: the session has no refresh token')
  if (flow === 'DPoP') {
    return requestTokens(issuer, state, 'refresh_token', async () => ({ refresh_token: refreshToken }))
  }
  const basis = { ...state, keyPair: nextKey ?? state.keyPair }
  return requestTokens(issuer, basis, `${GRANT}epop_refresh_token`, async (as) => ({
    epop: await chain(issuer, as, refreshToken, state.keyPair, nextKey),
  }))
}

/** EPOP §6.1.5, with the session's access token as the actor token. */
export function exchange(
  issuer: Issuer,
  state: SessionState,
  options: ExchangeOptions,
): Promise<SessionState> {
  option.members(options, 'options', ['subjectToken', 'scope', 'resource', 'keyPair'])
  const { subjectToken = state.accessToken, scope, resource, keyPair } = options
  for (const [name, value] of Object.entries({ subjectToken, scope, resource })) {
    option.optional(value, name, option.text)
  }
  const basis: Basis = { flow: 'EPOP', keyPair: keyPair ?? state.keyPair, scope, resource }
  return requestTokens(issuer, basis, `${GRANT}token-exchange`, async (as) => ({
    subject_token: subjectToken,
    subject_token_type: `${TYPE}access_token`,
    actor_token: await chain(issuer, as, state.accessToken, state.keyPair, keyPair),
    actor_token_type: `${TYPE}epop_access_token`,
    requested_token_type: `${TYPE}epop_access_token`,
    scope,
  }))
}

/** A token in its envelope, and for a rotation in a second one, signed by the next key (§6.1.3.2). */
async function chain(
  issuer: Issuer,
  as: Metadata,
  ntk: string,
  keyPair: CryptoKeyPair,
  nextKey: CryptoKeyPair | undefined,
): Promise<string> {
  const rctx = postTo(as, 'token')
  if (!nextKey) return issuer.envelope(keyPair, { ntk, rctx })
  // §8.1.
  if (as.epop_key_rotation_supported !== true)
    throw new Error('epop: the issuer does not announce key rotation')
  const inner = await issuer.envelope(keyPair, { ntk, rctx, jkt: (await describeKey(nextKey)).jkt })
  return issuer.envelope(nextKey, { ntk: inner, rctx })
}
