// One function for each request to the token endpoint. Each gives a new state and changes none.
import { option } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'
import { describeKey } from '../keys.ts'
import type { Issuer } from './issuer.ts'
import { announcesRotation, type Metadata, postTo } from './metadata.ts'
import { type Basis, requestTokens, type SessionState, withoutGaps } from './token-request.ts'

/** What to ask for in the client credentials grant. */
export interface ClientCredentialsOptions {
  scope?: string
  resource?: string
  /** Default: a new key. */
  keyPair?: CryptoKeyPair
  /** More parameters of the token request, such as Auth0's `audience`. Each renewal sends them again. */
  parameters?: Readonly<Record<string, string>>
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

export const GRANT = 'urn:ietf:params:oauth:grant-type:'
const TYPE = 'urn:ietf:params:oauth:token-type:'
const NO_REFRESH_TOKEN = 'epop: the session has no refresh token'
const NO_ROTATION = 'epop: the issuer does not announce key rotation'

const OWN_PARAMETERS = [
  ...['grant_type', 'scope', 'resource'],
  ...['client_id', 'client_secret', 'client_assertion', 'client_assertion_type'],
]

/** EPOP has no client credentials grant (§6.1.8.1), so this one always proves its key by DPoP. */
export function clientCredentials(
  issuer: Issuer,
  options: ClientCredentialsOptions,
  keyPair: CryptoKeyPair,
): Promise<SessionState> {
  const { parameters = {} } = options
  if (!isRecord(parameters)) option.wrong('parameters', 'must be an object')
  for (const [name, value] of Object.entries(parameters)) {
    if (OWN_PARAMETERS.includes(name)) option.wrong(`parameters.${name}`, 'is set by the client')
    option.optional(value, `parameters.${name}`, option.text)
  }
  const scope = option.optional(options.scope, 'scope', option.text)
  const resource = option.optional(options.resource, 'resource', option.text)
  const form = withoutGaps({ ...parameters, scope })
  return refresh(issuer, { flow: 'DPoP', keyPair, scope, resource, clientCredentials: form })
}

/** Throws unless the issuer can move this session to another key. */
export async function checkRotation(issuer: Issuer, { flow, refreshToken }: Basis): Promise<void> {
  if (flow !== 'EPOP') throw new Error('epop: the key of a token from a DPoP flow cannot be rotated')
  if (!refreshToken) throw new Error(NO_REFRESH_TOKEN)
  if (!announcesRotation(await issuer.metadata())) throw new Error(NO_ROTATION)
}

/** EPOP §6.1.3. With `nextKey` it is a key rotation. */
export async function refresh(issuer: Issuer, state: Basis, nextKey?: CryptoKeyPair): Promise<SessionState> {
  const { refreshToken, flow, clientCredentials: form } = state
  if (form) return requestTokens(issuer, state, 'client_credentials', async () => form)
  if (!refreshToken) throw new Error(NO_REFRESH_TOKEN)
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
  const { subjectToken = state.accessToken, scope, keyPair } = options
  // The issuer knows only the subject's audience, which need not be the URL of its resource.
  const { resource = subjectToken === state.accessToken ? state.resource : undefined } = options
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
  if (!announcesRotation(as)) throw new Error(NO_ROTATION)
  const inner = await issuer.envelope(keyPair, { ntk, rctx, jkt: (await describeKey(nextKey)).jkt })
  return issuer.envelope(nextKey, { ntk: inner, rctx })
}
