import { errors } from 'oidc-provider'
import { onEntity, setParameter, wrapGrantHandler } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { isEpopBound, isPushedKey } from '../records.ts'
import { EPOP_GRANTS } from './names.ts'

/** Keeps what EPOP has bound out of the plain grants, before they can consume or revoke anything. */
export function guardPlainGrants({ provider, policy }: Plugin): void {
  function guard(grantType: string, parameter: string, isBound: (value: string) => Promise<boolean>): void {
    wrapGrantHandler(provider, grantType, (plain) => async (ctx) => {
      const { params } = ctx.oidc
      if (!(await isBound(params[parameter] as string))) return plain(ctx)
      // The grant fails as for an unknown value, at the same step, so no answer tells that this one is live.
      setParameter(ctx, parameter, 'bound by EPOP')
      await plain(ctx).catch((error: unknown) => {
        const isUnknown = error instanceof errors.InvalidGrant
        throw isUnknown ? new errors.InvalidGrant('the credential is bound by EPOP') : error
      })
    })
  }
  const anyAge = { ignoreExpiration: true }
  guard('authorization_code', 'code', async (value) =>
    isPushedKey((await provider.AuthorizationCode.find(value, anyAge))?.dpopJkt),
  )
  guard('refresh_token', 'refresh_token', async (value) =>
    isEpopBound((await provider.RefreshToken.find(value, anyAge)) ?? {}),
  )

  // EPOP §8.1. This also covers the grants that are registered later.
  onEntity(provider, 'Client', ({ oidc: { route, params } }) => {
    if (policy.posture === 'required' && route === 'token' && !EPOP_GRANTS.includes(params?.grant_type)) {
      throw new errors.UnsupportedGrantType('this server requires EPOP')
    }
  })
}
