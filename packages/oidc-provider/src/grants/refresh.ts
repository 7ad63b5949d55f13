import { Refusal } from '@epop/core/internal/formats'
import { errors, type Grant, type RefreshToken } from 'oidc-provider'
import { checkHolder, openChain, type Presented, spend } from '../checks/envelopes.ts'
import { isAlreadyUsed } from '../checks/handover.ts'
import { configurationOf, type GrantContext, loadHelpers } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { GTY, isEpopBound } from '../records.ts'
import { endSession, retireKey } from '../retired-keys.ts'
import { singleUseOf } from '../single-use.ts'
import {
  deletePendingRotation,
  findPendingRotation,
  findSuccessor,
  savePendingRotation,
  saveSuccessor,
} from '../successors.ts'
import { checkSource, prepareAccessToken, saveRefreshToken, tokenResponse } from './issue.ts'

export const REFRESH_PARAMETERS: readonly string[] = ['epop', 'scope']

/** The refresh token that a request is served from. In a repeated rotation it is the presented token's successor. */
interface RefreshSource {
  source: RefreshToken
  grant: Grant
  isRepeat: boolean
}

/** EPOP §6.1.3. Nothing is written until every envelope has passed and the sender has proved the token's key. */
export async function refreshGrant(ctx: GrantContext, plugin: Plugin): Promise<void> {
  const { policy, endpoint } = plugin
  const presented = await openChain(ctx.oidc.params.epop, endpoint('token'), policy)
  const { source, isRepeat } = await findSource(ctx, presented)
  const grant = await checkSource(ctx, source)
  await spend(presented, policy)

  if (source.consumed) {
    await endSession(ctx, source)
    await source.destroy()
    throw new Refusal('token_replayed')
  }
  try {
    ctx.body = await issueTokens(ctx, plugin, { source, grant, isRepeat }, presented.jkt)
  } catch (error) {
    // The request that used the token first may have been an earlier copy of this rotation.
    const successor = isAlreadyUsed(error) && (await findSuccessor(ctx, presented))
    if (!successor) throw error
    const repeat = { source: successor, grant: await checkSource(ctx, successor), isRepeat: true }
    ctx.body = await issueTokens(ctx, plugin, repeat, presented.jkt)
  }
}

/** Issues tokens that are bound to `jkt`, and returns the response's body. */
async function issueTokens(
  ctx: GrantContext,
  { provider, policy, handOver }: Plugin,
  { source, grant, isRepeat }: RefreshSource,
  jkt: string,
): Promise<object> {
  const { params, requestParamScopes } = ctx.oidc
  const scopes = params.scope ? requestParamScopes : source.scopes
  const excess = [...scopes].filter((scope) => !source.scopes.has(scope))
  if (excess.length > 0) throw new errors.InvalidScope('the refresh token lacks a scope', excess.join(' '))
  const issuance = { source, grant, scopes, gty: GTY.refresh, jkt }
  const accessToken = await prepareAccessToken(ctx, issuance)

  const isRotation = jkt !== source.jkt
  // A repeat replaces nothing, because its response can be lost too.
  const isRenewal = !isRepeat && (await providerReplaces(ctx))
  if (!isRotation && !isRenewal) return tokenResponse(ctx, issuance, accessToken, source.jti)

  const body = await handOver({
    ...singleUseOf(source, 'refresh'),
    // §6.1.3.2. The token is deleted, because one that is marked as used would count as stolen in a repeat.
    ...(isRotation && { retire: () => source.destroy(), rollBack: () => deletePendingRotation(ctx, source) }),
    async replace(expiresAt) {
      ctx.oidc.entity('RotatedRefreshToken', source)
      if (isRotation) await retireKey(provider, source, grant, accessToken)
      // A change of key must not prolong a session that a refresh would not.
      const successor = await saveRefreshToken(ctx, issuance, accessToken, isRenewal ? undefined : source.exp)
      const response = await tokenResponse(ctx, issuance, accessToken, successor)
      if (isRotation) await savePendingRotation(ctx, source, successor, expiresAt - policy.now())
      return response
    },
  })
  if (isRotation) await saveSuccessor(ctx, source.jti, ctx.oidc.entities.RefreshToken as RefreshToken)
  return body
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
  if (presented.holder !== source.jkt && (await findPendingRotation(ctx, presented))) {
    throw new Refusal('replay_store_unavailable', 'the rotation to this key to end')
  }
  checkHolder(presented, source.jkt)
  return { source, isRepeat: false }
}

/** Whether the provider's `rotateRefreshToken` setting asks for a new refresh token. */
async function providerReplaces(ctx: GrantContext): Promise<boolean> {
  const { rotateRefreshToken } = configurationOf(ctx.oidc.provider)
  return typeof rotateRefreshToken === 'function' ? rotateRefreshToken(ctx) : rotateRefreshToken
}
