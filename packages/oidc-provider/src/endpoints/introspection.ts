import { Refusal } from '@epop/core/internal/formats'
import { checkKeyBinding, verifyIntrospectionEnvelope } from '../checks/envelopes.ts'
import { onEntity, setParameter, wrapTokenPolicy } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { envelopeOf, unwrapToken } from './token-parameter.ts'

/** Adds envelopes to introspection (EPOP §6.1.4). The provider still finds and describes the token. */
export function addIntrospection({ provider, policy }: Plugin): void {
  onEntity(provider, 'Client', (ctx) => {
    if (ctx.oidc.route !== 'introspection') return
    try {
      unwrapToken(ctx, policy)
      // The provider answers 400 to anything that looks like a JWT, and an API would treat that as an outage.
      const { token } = ctx.oidc.params ?? {}
      const isStructured = typeof token === 'string' && token.includes('.')
      if (isStructured && envelopeOf(ctx) !== undefined) throw new Refusal('token_inactive')
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      // RFC 7662 §2.2: an invalid token is reported as inactive, not as an error.
      setParameter(ctx, 'token', 'unreadable')
    }
  })

  wrapTokenPolicy(provider, 'introspection', (allowedPolicy) => async (ctx, client, token) => {
    const envelope = envelopeOf(ctx)
    if (envelope !== undefined) {
      // An API assumes that an envelope that is reported as active holds an access token.
      if (token.kind === 'RefreshToken') return false
      try {
        checkKeyBinding(await verifyIntrospectionEnvelope(envelope, policy), token.jkt)
      } catch (error) {
        if (error instanceof Refusal) return false
        throw error
      }
    }
    return allowedPolicy(ctx, client, token)
  })
}
