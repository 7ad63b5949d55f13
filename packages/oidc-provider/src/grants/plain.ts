import { errors } from 'oidc-provider'
import { type GrantContext, internalsOf, onEntity } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { isEpopBound, isPushedKey } from '../records.ts'
import { EPOP_GRANTS } from './names.ts'

/** Keeps what EPOP has bound out of the plain grants, before they can consume or revoke anything. */
export function guardPlainGrants({ provider, policy }: Plugin): void {
  const { grantTypeHandlers } = internalsOf(provider)
  function guard(grantType: string, isBound: (ctx: GrantContext) => Promise<boolean>): void {
    const plain = grantTypeHandlers.get(grantType)
    if (!plain) return
    grantTypeHandlers.set(grantType, async (ctx) => {
      if (await isBound(ctx)) throw new errors.InvalidGrant('the credential is bound by EPOP')
      await plain(ctx)
    })
  }
  const anyAge = { ignoreExpiration: true }
  guard('authorization_code', async ({ oidc: { params } }) =>
    isPushedKey((await provider.AuthorizationCode.find(params.code as string, anyAge))?.dpopJkt),
  )
  guard('refresh_token', async ({ oidc: { params } }) =>
    isEpopBound((await provider.RefreshToken.find(params.refresh_token as string, anyAge)) ?? {}),
  )

  // EPOP §8.1. This also covers the grants that are registered later.
  onEntity(provider, 'Client', ({ oidc: { route, params } }) => {
    if (policy.posture === 'required' && route === 'token' && !EPOP_GRANTS.includes(params?.grant_type)) {
      throw new errors.UnsupportedGrantType('this server requires EPOP')
    }
  })
}
