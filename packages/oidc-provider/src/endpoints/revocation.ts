import { Refusal } from '@epop/core/internal/formats'
import type { AccessToken, RefreshToken } from 'oidc-provider'
import { checkHolder, openCredential, type Presented, spend } from '../checks/envelopes.ts'
import { inRoute, isRefusedByProvider, providerError } from '../errors.ts'
import { beforeTokenLookup, type Context, onEntity, type TokenPolicy, wrapTokenPolicy } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { GTY, isEpopBound } from '../records.ts'
import { isRetired } from '../retired-keys.ts'
import { envelopeOf, unwrapToken } from './token-parameter.ts'

/**
 * EPOP §6.1.6. The provider finds and revokes the token; an envelope adds conditions to its policy.
 * Whoever lacks a token's key gets the answer that an unknown token gets (RFC 7009 §2.2).
 */
export function addRevocation({ provider, policy, endpoint }: Plugin): void {
  onEntity(provider, 'Client', (ctx) => {
    if (ctx.oidc.route !== 'revocation') return
    try {
      if (policy.posture === 'required' && envelopeOf(ctx) === undefined) throw new Refusal('proof_missing')
      unwrapToken(ctx, policy)
    } catch (error) {
      throw providerError(ctx, error)
    }
  })

  const opened = new WeakMap<object, Promise<Presented>>()
  function open(ctx: Context): Promise<Presented> {
    const presented =
      opened.get(ctx) ?? inRoute(ctx, () => openCredential(envelopeOf(ctx), endpoint('revocation'), policy))
    opened.set(ctx, presented)
    return presented
  }
  // A bad envelope is refused whether its token is live or not.
  beforeTokenLookup(provider, async (ctx) => {
    if (ctx.oidc.route === 'revocation' && envelopeOf(ctx) !== undefined) await open(ctx)
  })

  wrapTokenPolicy(provider, 'revocation', quietToStrangers)
  wrapTokenPolicy(provider, 'revocation', (allowedPolicy) => async (ctx, client, token) => {
    if (envelopeOf(ctx) === undefined) return !isEpopBound(token) && allowedPolicy(ctx, client, token)
    const presented = await open(ctx)
    try {
      checkHolder(presented, token.jkt)
    } catch (error) {
      provider.emit('revocation.error', ctx, providerError(ctx, error))
      return false
    }
    await inRoute(ctx, () => spend(presented, policy))
    const isAllowed = await allowedPolicy(ctx, client, token)
    if (isAllowed !== true || (await speaksForSession(token))) return isAllowed
    // The provider would go on to revoke every token of the grant.
    await token.destroy()
    return false
  })

  /** A token from an exchange does not: any key can have been given one, and no rotation retires that key. */
  async function speaksForSession(token: AccessToken | RefreshToken): Promise<boolean> {
    if (token.kind === 'RefreshToken' && token.isValid) return true
    return token.gty !== GTY.exchange && !(await isRetired(provider, token))
  }
}

/** The provider's default policy answers 400 for another client's token, and so tells that it is live. */
function quietToStrangers(allowedPolicy: TokenPolicy): TokenPolicy {
  return async (ctx, client, token) => {
    try {
      return await allowedPolicy(ctx, client, token)
    } catch (error) {
      if (token.clientId === client.clientId || !isRefusedByProvider(error)) throw error
      ctx.oidc.provider.emit('revocation.error', ctx, error)
      return false
    }
  }
}
