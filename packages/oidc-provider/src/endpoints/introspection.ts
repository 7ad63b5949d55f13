import { Refusal } from '@epop/core/internal/formats'
import { checkHolder, openForIntrospection } from '../checks/envelopes.ts'
import { onEntity, setParameter, wrapTokenPolicy } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { envelopeOf, unwrapToken } from './token-parameter.ts'

/** EPOP §6.1.4. The provider finds and describes the token; an envelope adds conditions to its policy. */
export function addIntrospection({ provider, policy }: Plugin): void {
  onEntity(provider, 'Client', (ctx) => {
    if (ctx.oidc.route !== 'introspection') return
    try {
      unwrapToken(ctx, policy)
      // The provider answers 400 to all that looks like a JWT, which an API would take for an outage.
      const { token } = ctx.oidc.params ?? {}
      const isStructured = typeof token === 'string' && token.includes('.')
      if (isStructured && envelopeOf(ctx) !== undefined) throw new Refusal('token_inactive')
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      // RFC 7662 §2.2: a bad token is no error, only inactive.
      setParameter(ctx, 'token', 'unreadable')
    }
  })

  wrapTokenPolicy(provider, 'introspection', (allowedPolicy) => async (ctx, client, token) => {
    const envelope = envelopeOf(ctx)
    if (envelope !== undefined) {
      // An API takes an active answer about an envelope to mean an access token.
      if (token.kind === 'RefreshToken') return false
      try {
        checkHolder(await openForIntrospection(envelope, policy), token.jkt)
      } catch (error) {
        if (error instanceof Refusal) return false
        throw error
      }
    }
    return allowedPolicy(ctx, client, token)
  })
}
