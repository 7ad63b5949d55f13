import { isObject } from '@epop/core/internal/util'
import { metadataOf } from '../checks/policy.ts'
import { CODE_GRANT, EPOP_GRANTS, EXCHANGE_GRANT, REFRESH_GRANT } from '../grants/grant-types.ts'
import { findGrantType } from '../internals.ts'
import type { Plugin } from '../options.ts'

/** Adds EPOP's metadata to both discovery documents (EPOP §8). Call it before the grants are registered. */
export function addDiscovery({ provider, policy }: Plugin): void {
  const metadata = metadataOf(policy)
  const hadExchange = findGrantType(provider, EXCHANGE_GRANT) !== undefined
  const added = hadExchange ? [CODE_GRANT, REFRESH_GRANT] : EPOP_GRANTS
  const isServed = {
    required: (grant: string) => EPOP_GRANTS.includes(grant),
    recommended: () => true,
    disabled: (grant: string) => !added.includes(grant),
  }[policy.posture]

  provider.use(async (ctx, next) => {
    await next()
    if (ctx.oidc?.route !== 'discovery' || ctx.status !== 200 || !isObject(ctx.body)) return
    const grants = ctx.body.grant_types_supported as string[]
    Object.assign(ctx.body, metadata, { grant_types_supported: grants.filter(isServed) })
  })
}
