import { Refusal } from '@epop/core/internal/formats'
import { readCredential } from '@epop/core/internal/steps'
import { type AccessToken, errors } from 'oidc-provider'
import { checkHolder, openCredential, spend } from '../checks/envelopes.ts'
import { detailOf, providerError } from '../errors.ts'
import { liveAccessToken } from '../find-token.ts'
import { type Context, onEntity, overrideRequestToken, routeNameOf } from '../internals.ts'
import { recordIdOf } from '../jwt-records.ts'
import type { Plugin } from '../plugin.ts'

const EPOP_SCHEME = /^epop( |$)/i

/** EPOP §6.2.4. The envelope is judged first; the provider's own route then answers, with its CORS rules. */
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
    verdicts.set(ctx, await presentedToken(ctx as Context, plugin).catch((error: unknown) => ({ error })))
    await next()
    // §5.1: the same challenge whatever failed. RFC 6750 §3.1: no error if nothing was sent.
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
    throw isRefused ? new errors.InvalidToken(detailOf(error)) : providerError(ctx, error)
  })

  // The key is proved, so the provider must not ask for a DPoP proof too. This copy is never saved.
  onEntity<AccessToken>(provider, 'AccessToken', (ctx, token) => {
    const verdict = verdicts.get(ctx)
    if (verdict && 'id' in verdict && verdict.id === token.jti) token.jkt = undefined
  })
}

async function presentedToken(ctx: Context, { provider, policy, endpoint }: Plugin): Promise<{ id: string }> {
  const credential = readCredential(ctx.req)
  if (credential?.scheme !== 'EPOP') throw new Refusal('scheme_not_accepted')
  const presented = await openCredential(credential.proof, endpoint('userinfo', ctx.method), policy)
  const { token } = await liveAccessToken(provider, presented.token)
  checkHolder(presented, token.jkt)
  await spend(presented, policy)
  return { id: recordIdOf(presented.token) }
}
