import { Refusal } from '@epop/core/internal/formats'
import { readCredential } from '@epop/core/internal/steps'
import { type AccessToken, errors } from 'oidc-provider'
import { checkKeyBinding, claimProofs, verifyTokenEnvelope } from '../checks/envelopes.ts'
import { detailOf, toProviderError } from '../errors.ts'
import { type Context, onEntity, overrideRequestToken, routeNameOf } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { findActiveAccessToken } from '../storage/find-token.ts'
import { recordIdOf } from '../storage/jwt-records.ts'

const EPOP_SCHEME = /^epop( |$)/i

/**
 * Adds envelopes to UserInfo (EPOP §6.2.4). The envelope is verified first, and the provider's own route
 * responds.
 */
export function addUserInfo(plugin: Plugin): void {
  const { provider, policy } = plugin
  const verdicts = new WeakMap<object, { id: string } | { error: unknown }>()

  provider.use(async (ctx, next) => {
    if (routeNameOf(provider, ctx.method, ctx.path) !== 'userinfo') return next()
    const authorization = ctx.get('authorization')
    if (!EPOP_SCHEME.test(authorization) && policy.posture !== 'required') {
      await next()
      if (ctx.status === 401 && policy.posture === 'recommended') ctx.append('WWW-Authenticate', 'EPOP')
      return
    }
    verdicts.set(ctx, await verifyRequest(ctx as Context, plugin).catch((error: unknown) => ({ error })))
    await next()
    // §5.1 demands the same challenge for every failure. RFC 6750 §3.1 omits the error if no credential was
    // sent.
    ctx.remove('WWW-Authenticate')
    if (ctx.status === 401) ctx.set('WWW-Authenticate', authorization ? 'EPOP error="invalid_token"' : 'EPOP')
    if (ctx.status === 403) ctx.set('WWW-Authenticate', 'EPOP error="insufficient_scope"')
  })

  overrideRequestToken(provider, (ctx) => {
    const verdict = verdicts.get(ctx)
    if (!verdict) return undefined
    if ('id' in verdict) return verdict.id
    const { error } = verdict
    const isRefused = error instanceof Refusal && error.kind !== 'unavailable'
    throw isRefused ? new errors.InvalidToken(detailOf(error)) : toProviderError(ctx, error)
  })

  // The envelope has proved the key, so the provider must not ask for a DPoP proof too. This change is never
  // saved.
  onEntity<AccessToken>(provider, 'AccessToken', (ctx, token) => {
    const verdict = verdicts.get(ctx)
    if (verdict && 'id' in verdict && verdict.id === token.jti) token.jkt = undefined
  })
}

async function verifyRequest(ctx: Context, { provider, policy, endpoint }: Plugin): Promise<{ id: string }> {
  const credential = readCredential(ctx.req)
  if (credential?.scheme !== 'EPOP') throw new Refusal('scheme_not_accepted')
  const presented = await verifyTokenEnvelope(credential.proof, endpoint('userinfo', ctx.method), policy)
  const { token } = await findActiveAccessToken(provider, presented.token)
  checkKeyBinding(presented, token.jkt)
  await claimProofs(presented, policy)
  return { id: recordIdOf(presented.token) }
}
