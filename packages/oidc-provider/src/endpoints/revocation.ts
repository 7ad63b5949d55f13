import { Refusal } from '@epop/core/internal/formats'
import { checkHolder, openCredential, spend } from '../checks/envelopes.ts'
import { inRoute, providerError } from '../errors.ts'
import { internalsOf, onEntity } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { isEpopBound } from '../records.ts'
import { envelopeOf, unwrapToken } from './token-parameter.ts'

/** EPOP §6.1.6. The provider finds and revokes the token; an envelope adds conditions to its policy. */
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

  const feature = internalsOf(provider).configuration.features.revocation
  const { allowedPolicy } = feature
  feature.allowedPolicy = async (ctx, client, token) => {
    const envelope = envelopeOf(ctx)
    // A bare value gets the answer that an unknown token gets (RFC 7009 §2.2), and revokes nothing.
    if (envelope === undefined) return !isEpopBound(token) && allowedPolicy(ctx, client, token)
    await inRoute(ctx, async () => {
      const presented = await openCredential(envelope, endpoint('revocation'), policy)
      checkHolder(presented, token.jkt)
      await spend(presented, policy)
    })
    return allowedPolicy(ctx, client, token)
  }
}
