import { Refusal } from '@epop/core/internal/formats'
import { errors, type Grant, type RefreshToken } from 'oidc-provider'
import {
  checkKeyBinding,
  claimProofs,
  type PresentedToken,
  verifyEnvelopeChain,
} from '../checks/envelopes.ts'
import { isAlreadyUsed } from '../checks/single-use.ts'
import { configurationOf, type GrantContext, loadHelpers } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { asSingleUse } from '../storage/atomic-consume.ts'
import { GTY, isEpopBound } from '../storage/binding-markers.ts'
import { endSession, retireKey } from '../storage/retired-keys.ts'
import {
  deletePendingRotation,
  findPendingRotation,
  findSuccessor,
  savePendingRotation,
  saveSuccessor,
} from '../storage/successors.ts'
import { checkSource, prepareAccessToken, saveRefreshToken, tokenResponse } from './issue-tokens.ts'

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
  const presented = await verifyEnvelopeChain(ctx.oidc.params.epop, endpoint('token'), policy)
  const { source, isRepeat } = await findSource(ctx, presented)
  const grant = await checkSource(ctx, source)
  await claimProofs(presented, policy)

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
  { provider, policy, useOnce }: Plugin,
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
  const isRenewal = !isRepeat && (await shouldRenewRefreshToken(ctx))
  if (!isRotation && !isRenewal) return tokenResponse(ctx, issuance, accessToken, source.jti)

  const body = await useOnce({
    ...asSingleUse(source, 'refresh'),
    // §6.1.3.2. The token is deleted, because one that is marked as used would count as stolen in a repeat.
    ...(isRotation && {
      markUsed: () => source.destroy(),
      rollBack: () => deletePendingRotation(ctx, source),
    }),
    async storeTokens(expiresAt) {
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

/** Finds the presented token or, if a rotation is being repeated, its successor. The sender must hold its key. */
async function findSource(
  ctx: GrantContext,
  presented: PresentedToken,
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
  // A refresh token works in either this grant or the standard one, never in both.
  if (!isEpopBound(source)) throw new Refusal('token_not_bound')
  if (presented.holderJkt !== source.jkt && (await findPendingRotation(ctx, presented))) {
    throw new Refusal('replay_store_unavailable', 'the rotation to this key to end')
  }
  checkKeyBinding(presented, source.jkt)
  return { source, isRepeat: false }
}

/** Whether the provider's `rotateRefreshToken` setting asks for a new refresh token. */
async function shouldRenewRefreshToken(ctx: GrantContext): Promise<boolean> {
  const { rotateRefreshToken } = configurationOf(ctx.oidc.provider)
  return typeof rotateRefreshToken === 'function' ? rotateRefreshToken(ctx) : rotateRefreshToken
}
