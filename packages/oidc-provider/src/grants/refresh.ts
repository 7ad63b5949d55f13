import { Refusal } from '@epop/core/internal/formats'
import { errors, type RefreshToken } from 'oidc-provider'
import * as helpers from 'oidc-provider/lib/helpers/grants.js'
import { checkHolder, openChain, spend } from '../checks/envelopes.ts'
import { handOver } from '../checks/handover.ts'
import { type GrantContext, internalsOf, revokeGrant } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { GTY, isEpopBound } from '../records.ts'
import { checkSource, prepareAccessToken, saveRefreshToken, tokenResponse } from './issue.ts'

export const REFRESH_PARAMETERS: readonly string[] = ['epop', 'scope']

/** EPOP §6.1.3. Nothing is written until every envelope has passed and the token has proved its holder's. */
export async function refreshGrant(ctx: GrantContext, { provider, policy, endpoint }: Plugin): Promise<void> {
  const { params, requestParamScopes } = ctx.oidc
  const presented = await openChain(params.epop, endpoint('token'), policy)
  const { token: value, jkt } = presented

  const readAt = policy.now()
  const source = await helpers.findGrantSource<RefreshToken>(
    provider,
    ctx,
    provider.RefreshToken,
    value,
    'refresh token',
  )
  // The plain grant takes no part in the handover, so a token belongs to one grant or the other.
  if (!isEpopBound(source)) throw new Refusal('token_not_bound')
  checkHolder(presented, source.jkt)
  const grant = await checkSource(ctx, source)
  await spend(presented, policy)

  if (source.consumed) {
    await Promise.all([source.destroy(), revokeGrant(ctx, source.grantId)])
    throw new Refusal('token_replayed')
  }
  const scopes = params.scope ? requestParamScopes : source.scopes
  const excess = [...scopes].filter((scope) => !source.scopes.has(scope))
  if (excess.length > 0) throw new errors.InvalidScope('the refresh token lacks a scope', excess.join(' '))
  const issuance = { source, grant, scopes, gty: GTY.refresh, jkt }
  const accessToken = await prepareAccessToken(ctx, issuance)

  const isRotation = jkt !== source.jkt
  const isRenewal = await providerReplaces(ctx)
  if (!isRotation && !isRenewal) {
    ctx.body = await tokenResponse(ctx, issuance, accessToken, value)
    return
  }
  ctx.body = await handOver(value, readAt, policy, async () => {
    ctx.oidc.entity('RotatedRefreshToken', source)
    // A change of key must not prolong a session that a refresh would not.
    const successor = await saveRefreshToken(ctx, issuance, accessToken, isRenewal ? undefined : source.exp)
    const body = await tokenResponse(ctx, issuance, accessToken, successor)
    // The one write that counts: until it is done, nobody knows the new tokens (§6.2.5.4). After a
    // rotation no record stays, or the old key could end the new key's session by reusing the token.
    await (isRotation ? source.destroy() : source.consume())
    return body
  })
}

/** Whether the provider's `rotateRefreshToken` setting asks for a new refresh token. */
async function providerReplaces(ctx: GrantContext): Promise<boolean> {
  const { rotateRefreshToken } = internalsOf(ctx.oidc.provider).configuration
  return typeof rotateRefreshToken === 'function' ? rotateRefreshToken(ctx) : rotateRefreshToken
}
