// The `token` parameter of introspection and revocation. The provider refuses any JWT there, so the parameter
// is replaced with the token's id. The envelope is verified later, when the provider calls `allowedPolicy`.
import { readUnverifiedToken } from '../checks/envelopes.ts'
import type { IssuerPolicy } from '../checks/policy.ts'
import { type Context, setParameter } from '../internals.ts'
import { recordIdOf } from '../storage/jwt-records.ts'

/** Returns the request's envelope, if `token_type_hint` says that `token` is one (EPOP §13.6). */
export function envelopeOf({ oidc: { body } }: Context): unknown {
  return body?.token_type_hint === 'epop_token' ? (body.token ?? '') : undefined
}

export function unwrapToken(ctx: Context, policy: IssuerPolicy): void {
  const { params } = ctx.oidc
  // The provider refuses a missing or repeated parameter.
  if (typeof params?.token !== 'string') return
  const envelope = envelopeOf(ctx)
  const token = envelope === undefined ? params.token : readUnverifiedToken(envelope, policy)
  setParameter(ctx, 'token', recordIdOf(token))
}
