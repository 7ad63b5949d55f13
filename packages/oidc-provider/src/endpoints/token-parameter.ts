// The `token` parameter of introspection and revocation. The provider refuses any JWT there, so it is
// shown the token's id instead, and the envelope is checked when the provider asks its policy.
import { peekCredential } from '../checks/envelopes.ts'
import type { IssuerPolicy } from '../checks/policy.ts'
import { type Context, setParameter } from '../internals.ts'
import { recordIdOf } from '../jwt-records.ts'

/** What came as an envelope (EPOP §13.6). The body stays as it was sent; only `params` is changed. */
export function envelopeOf({ oidc: { body } }: Context): unknown {
  return body?.token_type_hint === 'epop_token' ? (body.token ?? '') : undefined
}

export function unwrapToken(ctx: Context, policy: IssuerPolicy): void {
  const { params } = ctx.oidc
  // The provider refuses a missing or repeated parameter.
  if (typeof params?.token !== 'string') return
  const envelope = envelopeOf(ctx)
  const token = envelope === undefined ? params.token : peekCredential(envelope, policy)
  setParameter(ctx, 'token', recordIdOf(token))
}
