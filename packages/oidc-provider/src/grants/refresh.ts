import { Refusal } from '@epop/core/internal/formats'
import { errors, type RefreshToken } from 'oidc-provider'
import { checkHolder, openChain, type Presented, spend } from '../checks/envelopes.ts'
import { type GrantContext, internalsOf, loadHelpers } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { GTY, isEpopBound } from '../records.ts'
import { endSession, retireKey } from '../retired-keys.ts'
import { singleUseOf } from '../single-use.ts'
import { findSuccessor, noteSuccessor } from '../successors.ts'
import { checkSource, prepareAccessToken, saveRefreshToken, tokenResponse } from './issue.ts'

export const REFRESH_PARAMETERS: readonly string[] = ['epop', 'scope']

/** EPOP §6.1.3. Nothing is written until every envelope has passed and the token has proved its holder's. */
export async function refreshGrant(ctx: GrantContext, plugin: Plugin): Promise<void> {
  const { provider, policy, endpoint, handOver } = plugin
  const { params, requestParamScopes } = ctx.oidc
  const presented = await openChain(params.epop, endpoint('token'), policy)
  const { jkt } = presented

  const { source, isRepeat } = await findSource(ctx, presented)
  const grant = await checkSource(ctx, source)
  await spend(presented, policy)

  if (source.consumed) {
    await endSession(ctx, source)
    await source.destroy()
    throw new Refusal('token_replayed')
  }
  const scopes = params.scope ? requestParamScopes : source.scopes
  const excess = [...scopes].filter((scope) => !source.scopes.has(scope))
  if (excess.length > 0) throw new errors.InvalidScope('the refresh token lacks a scope', excess.join(' '))
  const issuance = { source, grant, scopes, gty: GTY.refresh, jkt }
  const accessToken = await prepareAccessToken(ctx, issuance)

  const isRotation = jkt !== source.jkt
  // A repeat uses nothing up, since its reply can be lost too.
  const isRenewal = !isRepeat && (await providerReplaces(ctx))
  if (!isRotation && !isRenewal) {
    ctx.body = await tokenResponse(ctx, issuance, accessToken, source.jti)
    return
  }
  ctx.body = await handOver({
    ...singleUseOf(source, 'refresh'),
    // §6.1.3.2. A deleted token is unknown, where a used one would count as stolen when it comes again.
    ...(isRotation && { retire: () => source.destroy() }),
    async replace() {
      ctx.oidc.entity('RotatedRefreshToken', source)
      if (isRotation) await retireKey(provider, source, grant, accessToken)
      // A change of key must not prolong a session that a refresh would not.
      const successor = await saveRefreshToken(ctx, issuance, accessToken, isRenewal ? undefined : source.exp)
      return tokenResponse(ctx, issuance, accessToken, successor)
    },
  })
  if (!isRotation) return
  // Without the note the reply is the client's only way on, so a fault here must not hold it back.
  await noteSuccessor(provider, source.jti, ctx.oidc.entities.RefreshToken as RefreshToken).catch(
    (error: Error) => provider.emit('server_error', ctx, error),
  )
}

/** The presented token or, when a rotation is repeated, its successor. Either way the sender holds its key. */
async function findSource(
  ctx: GrantContext,
  presented: Presented,
): Promise<{ source: RefreshToken; isRepeat: boolean }> {
  const { provider } = ctx.oidc
  const { findGrantSource } = await loadHelpers()
  let source: RefreshToken
  try {
    source = await findGrantSource<RefreshToken>(
      provider,
      ctx,
      provider.RefreshToken,
      presented.token,
      'refresh token',
    )
  } catch (error) {
    const successor = error instanceof errors.InvalidGrant && (await findSuccessor(ctx, presented))
    if (!successor) throw error
    return { source: successor, isRepeat: true }
  }
  // The plain grant takes no part in the handover, so a token belongs to one grant or the other.
  if (!isEpopBound(source)) throw new Refusal('token_not_bound')
  checkHolder(presented, source.jkt)
  return { source, isRepeat: false }
}

/** Whether the provider's `rotateRefreshToken` setting asks for a new refresh token. */
async function providerReplaces(ctx: GrantContext): Promise<boolean> {
  const { rotateRefreshToken } = internalsOf(ctx.oidc.provider).configuration
  return typeof rotateRefreshToken === 'function' ? rotateRefreshToken(ctx) : rotateRefreshToken
}
