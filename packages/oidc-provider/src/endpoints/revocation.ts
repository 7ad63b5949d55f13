import { Refusal } from '@epop/core/internal/formats'
import type { AccessToken, RefreshToken } from 'oidc-provider'
import {
  checkKeyBinding,
  claimProofs,
  type PresentedToken,
  verifyTokenEnvelope,
} from '../checks/envelopes.ts'
import { isRefusedByProvider, toProviderError, withProviderErrors } from '../errors.ts'
import { beforeTokenLookup, type Context, onEntity, type TokenPolicy, wrapTokenPolicy } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { GTY, isEpopBound } from '../storage/binding-markers.ts'
import { isRetired } from '../storage/retired-keys.ts'
import { envelopeOf, unwrapToken } from './token-parameter.ts'

/**
 * Adds envelopes to revocation (EPOP §6.1.6). The provider still finds and revokes the token. A sender
 * without the token's key gets the same response as for an unknown token (RFC 7009 §2.2).
 */
export function addRevocation({ provider, policy, endpoint }: Plugin): void {
  onEntity(provider, 'Client', (ctx) => {
    if (ctx.oidc.route !== 'revocation') return
    try {
      if (policy.posture === 'required' && envelopeOf(ctx) === undefined) throw new Refusal('proof_missing')
      unwrapToken(ctx, policy)
    } catch (error) {
      throw toProviderError(ctx, error)
    }
  })

  const verified = new WeakMap<object, Promise<PresentedToken>>()
  function verifyOnce(ctx: Context): Promise<PresentedToken> {
    const presented =
      verified.get(ctx) ??
      withProviderErrors(ctx, () => verifyTokenEnvelope(envelopeOf(ctx), endpoint('revocation'), policy))
    verified.set(ctx, presented)
    return presented
  }
  // An invalid envelope is refused before the look-up, so the response does not reveal whether its token is
  // active.
  beforeTokenLookup(provider, async (ctx) => {
    if (ctx.oidc.route === 'revocation' && envelopeOf(ctx) !== undefined) await verifyOnce(ctx)
  })

  wrapTokenPolicy(provider, 'revocation', hideOtherClientsTokens)
  wrapTokenPolicy(provider, 'revocation', (allowedPolicy) => async (ctx, client, token) => {
    if (envelopeOf(ctx) === undefined) return !isEpopBound(token) && allowedPolicy(ctx, client, token)
    const presented = await verifyOnce(ctx)
    try {
      checkKeyBinding(presented, token.jkt)
    } catch (error) {
      provider.emit('revocation.error', ctx, toProviderError(ctx, error))
      return false
    }
    await withProviderErrors(ctx, () => claimProofs(presented, policy))
    const isAllowed = await allowedPolicy(ctx, client, token)
    if (isAllowed !== true || (await mayEndSession(token))) return isAllowed
    // Returning `true` would make the provider revoke every token of the grant.
    await token.destroy()
    return false
  })

  /** A retired key may not end the session. Nor may an exchanged token, whose key no rotation would retire. */
  async function mayEndSession(token: AccessToken | RefreshToken): Promise<boolean> {
    if (token.kind === 'RefreshToken' && token.isValid) return true
    return token.gty !== GTY.exchange && !(await isRetired(provider, token))
  }
}

/**
 * The provider's default policy answers 400 for another client's token, which reveals that the token is
 * active.
 */
function hideOtherClientsTokens(allowedPolicy: TokenPolicy): TokenPolicy {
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
