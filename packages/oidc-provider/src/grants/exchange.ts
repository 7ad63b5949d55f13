import { Refusal } from '@epop/core/internal/formats'
import { type AccessToken, errors, type ResourceServerInstance } from 'oidc-provider'
import { checkKeyBinding, claimProofs, verifyEnvelopeChain } from '../checks/envelopes.ts'
import { isRefusedByProvider } from '../errors.ts'
import { type GrantContext, loadHelpers, newAccessToken, setLifetime, setParameter } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { GTY } from '../storage/binding-markers.ts'
import { findActiveAccessToken, findActiveRefreshToken } from '../storage/find-token.ts'
import { saveAccessToken } from '../storage/jwt-records.ts'
import { nowInSeconds } from '../storage/plugin-records.ts'
import { isRetired } from '../storage/retired-keys.ts'

const TYPE = 'urn:ietf:params:oauth:token-type:'
const EPOP_ACCESS_TOKEN = `${TYPE}epop_access_token`
const EPOP_REFRESH_TOKEN = `${TYPE}epop_refresh_token`
const ACCESS_TOKEN_TYPES: readonly unknown[] = [EPOP_ACCESS_TOKEN, `${TYPE}access_token`]

export const EXCHANGE_PARAMETERS: readonly string[] = [
  ...['subject_token', 'subject_token_type', 'actor_token', 'actor_token_type'],
  ...['requested_token_type', 'scope', 'resource', 'audience'],
]

export function hasEpopActor({ oidc: { params } }: GrantContext): boolean {
  return params.actor_token_type === EPOP_ACCESS_TOKEN || params.actor_token_type === EPOP_REFRESH_TOKEN
}

/** Handles token exchange (EPOP §6.1.5, RFC 8693). A key rotation here affects only the new token. */
export async function exchangeGrant(ctx: GrantContext, plugin: Plugin): Promise<void> {
  const { provider, policy, endpoint } = plugin
  const { params, client } = ctx.oidc
  const helpers = await loadHelpers()
  checkTypes(ctx)
  const presented = await verifyEnvelopeChain(params.actor_token, endpoint('token'), policy)
  const findActor =
    params.actor_token_type === EPOP_REFRESH_TOKEN ? findActiveRefreshToken : findActiveAccessToken
  const { token: actor } = await findActor(provider, presented.token)
  if (actor.clientId !== client.clientId) throw new errors.InvalidGrant("the actor token is another client's")
  checkKeyBinding(presented, actor.jkt)
  await claimProofs(presented, policy)

  const targetFor = await findTarget(ctx)
  const { token: subject, grant } = await findActiveAccessToken(provider, String(params.subject_token))
  for (const { grantId } of [actor, subject]) {
    if (await isRetired(provider, { grantId, jkt: presented.holderJkt })) {
      throw new Refusal('key_mismatch', 'a key that is not retired', presented.holderJkt)
    }
  }
  const { accountId } = subject
  if (accountId && !(await helpers.findAccount(provider, ctx, accountId, subject))) {
    throw new errors.InvalidGrant('account not found')
  }
  const { resourceServer, scopes } = await targetFor(subject)
  const exchange = { client, actor, subject, grant, scopes, resource: resourceServer?.identifier() }
  if ((await plugin.allowExchange(exchange)) !== true) throw new Refusal('not_authorized')

  const { grantId, expiresWithSession, sessionUid, sid } = subject
  // A grant belongs to one client, so the new token joins the subject's grant only if the client is the same.
  const grantFields = subject.clientId === client.clientId && { grantId, expiresWithSession, sessionUid, sid }
  const fields = { client, accountId, resourceServer, scope: scopes.join(' '), ...grantFields }
  const token = newAccessToken(provider, { ...fields, gty: GTY.exchange, jkt: presented.jkt })
  // Authorization details were granted for one audience, and no policy has approved them for another.
  if (token.aud === subject.aud) token.rar = subject.rar
  // Otherwise a chain of exchanges could keep a token, or a retired key, usable for ever.
  const expiresIn = Math.min(token.expiration, subject.remainingTTL)
  if (!(expiresIn > 0)) throw new Refusal('token_expired')
  setLifetime(token, expiresIn, Math.min(Number(subject.exp), nowInSeconds() + expiresIn))

  const entities = { ActorToken: actor, SubjectToken: subject, AccessToken: token }
  for (const [name, entity] of Object.entries(entities)) ctx.oidc.entity(name, entity)
  ctx.body = helpers.buildTokenResponse(provider, {
    accessToken: await saveAccessToken(provider, token),
    issuedTokenType: EPOP_ACCESS_TOKEN,
    tokenType: token.tokenType,
    expiresIn,
    scope: token.scope,
    authorizationDetails: token.rar,
  })
}

function checkTypes(ctx: GrantContext): void {
  const { subject_token, subject_token_type, requested_token_type = EPOP_ACCESS_TOKEN } = ctx.oidc.params
  if (!hasEpopActor(ctx)) throw new errors.InvalidRequest('actor_token_type must be an EPOP token type')
  if (typeof subject_token !== 'string' || !ACCESS_TOKEN_TYPES.includes(subject_token_type)) {
    throw new errors.InvalidRequest('subject_token must be an access token')
  }
  if (!ACCESS_TOKEN_TYPES.includes(requested_token_type)) {
    throw new errors.InvalidRequest('requested_token_type must be an access token type')
  }
}

/** The resource and scopes of the new token. A token for UserInfo has no resource. */
interface Target {
  resourceServer: ResourceServerInstance | undefined
  scopes: string[]
}

/**
 * Validates the resource and scope that the request names, and returns a function that takes the defaults
 * from the subject token. With two steps, no error reveals whether the subject token is active.
 */
async function findTarget(ctx: GrantContext): Promise<(subject: AccessToken) => Promise<Target>> {
  const { provider, params } = ctx.oidc
  const { validateClientScope } = await loadHelpers()
  const named = await findResourceServer(ctx, [params.resource ?? [], params.audience ?? []].flat())
  const asked = params.scope === undefined ? undefined : validateClientScope(provider, ctx, params.scope)

  return async (subject) => {
    try {
      const resourceServer = named ?? (await findResourceServer(ctx, [subject.aud ?? []].flat()))
      const scopes = [...(asked ?? validateClientScope(provider, ctx, subject.scopes))]
      const isOffered = (scope: string): boolean =>
        scope !== '' && (resourceServer?.scopes.has(scope) ?? true)
      return { resourceServer, scopes: scopes.filter(isOffered) }
    } catch (error) {
      if (!isRefusedByProvider(error)) throw error
      throw new errors.InvalidGrant(`${error.error}; ${error.error_description}`)
    }
  }
}

async function findResourceServer(
  ctx: GrantContext,
  resource: string[],
): Promise<ResourceServerInstance | undefined> {
  if (resource.length === 0) return undefined
  const { resolveRequestedResources } = await loadHelpers()
  setParameter(ctx, 'resource', resource)
  const [server, ...others] = await resolveRequestedResources(ctx.oidc.provider, ctx)
  if (!server || others.length > 0) throw new errors.InvalidTarget('name exactly one known resource')
  return server
}
