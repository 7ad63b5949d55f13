import { errors } from 'oidc-provider'
import { onEntity, setParameter, wrapGrantHandler } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { isEpopBound, isPushedKey } from '../storage/binding-markers.ts'
import { EPOP_GRANTS } from './grant-types.ts'

/**
 * Makes the standard grants refuse codes and tokens that EPOP has bound, before they consume or revoke
 * anything.
 */
export function guardStandardGrants({ provider, policy }: Plugin): void {
  function guard(grantType: string, parameter: string, isBound: (value: string) => Promise<boolean>): void {
    wrapGrantHandler(provider, grantType, (handler) => async (ctx) => {
      const { params } = ctx.oidc
      if (!(await isBound(params[parameter] as string))) return handler(ctx)
      // The grant now fails exactly as for an unknown value, so the response does not reveal that this one
      // exists.
      setParameter(ctx, parameter, 'bound by EPOP')
      await handler(ctx).catch((error: unknown) => {
        const isUnknown = error instanceof errors.InvalidGrant
        throw isUnknown ? new errors.InvalidGrant('the credential is bound by EPOP') : error
      })
    })
  }
  const evenIfExpired = { ignoreExpiration: true }
  guard('authorization_code', 'code', async (value) =>
    isPushedKey((await provider.AuthorizationCode.find(value, evenIfExpired))?.dpopJkt),
  )
  guard('refresh_token', 'refresh_token', async (value) =>
    isEpopBound((await provider.RefreshToken.find(value, evenIfExpired)) ?? {}),
  )

  // EPOP §8.1. This also covers the grants that are registered later.
  onEntity(provider, 'Client', ({ oidc: { route, params } }) => {
    if (policy.posture === 'required' && route === 'token' && !EPOP_GRANTS.includes(params?.grant_type)) {
      throw new errors.UnsupportedGrantType('this server requires EPOP')
    }
  })
}
