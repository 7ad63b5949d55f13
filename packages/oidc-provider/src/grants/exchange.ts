import { Refusal } from '@epop/core/internal/formats'
import { errors } from 'oidc-provider'
import { checkHolder, openChain, spend } from '../checks/envelopes.ts'
import { liveAccessToken, liveRefreshToken } from '../find-token.ts'
import { type GrantContext, loadHelpers, newAccessToken, setLifetime } from '../internals.ts'
import { saveAccessToken } from '../jwt-records.ts'
import { nowInSeconds } from '../notes.ts'
import type { Plugin } from '../plugin.ts'
import { GTY } from '../records.ts'
import { isRetired } from '../retired-keys.ts'
import { findTarget } from './exchange-target.ts'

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

/** EPOP §6.1.5 and RFC 8693. A rotation binds the new token to the new key, and changes no other token. */
export async function exchangeGrant(ctx: GrantContext, plugin: Plugin): Promise<void> {
  const { provider, policy, endpoint } = plugin
  const { params, client } = ctx.oidc
  const helpers = await loadHelpers()
  checkTypes(ctx)
  const presented = await openChain(params.actor_token, endpoint('token'), policy)
  const findActor = params.actor_token_type === EPOP_REFRESH_TOKEN ? liveRefreshToken : liveAccessToken
  const { token: actor } = await findActor(provider, presented.token)
  if (actor.clientId !== client.clientId) throw new errors.InvalidGrant("the actor token is another client's")
  checkHolder(presented, actor.jkt)
  await spend(presented, policy)

  const targetFor = await findTarget(ctx)
  const { token: subject, grant } = await liveAccessToken(provider, String(params.subject_token))
  for (const { grantId } of [actor, subject]) {
    if (await isRetired(provider, { grantId, jkt: presented.holder })) {
      throw new Refusal('key_mismatch', 'a key that is not retired', presented.holder)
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
  // A grant is one client's, and its end is the end of every token in it.
  const lineage = subject.clientId === client.clientId && { grantId, expiresWithSession, sessionUid, sid }
  const fields = { client, accountId, resourceServer, scope: scopes.join(' '), ...lineage }
  const token = newAccessToken(provider, { ...fields, gty: GTY.exchange, jkt: presented.jkt })
  // Authorization details were granted for one audience, and no policy has weighed them for another.
  if (token.aud === subject.aud) token.rar = subject.rar
  // Else a chain of exchanges would keep a token, or a retired key, alive for ever.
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
