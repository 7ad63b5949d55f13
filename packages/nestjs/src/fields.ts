// Nest runs no guard on a GraphQL field resolver unless it is told to. These names are constants that
// @nestjs/graphql exports. They are spelt out, so that an application without it need not install it.
import { option } from '@epop/core/internal/options'
import type { DiscoveryService } from '@nestjs/core'

const MODULE_OPTIONS = 'GqlModuleOptions'
const FIELD_MARKS = ['graphql:resolve_property', 'graphql:resolve_reference']

/** Throws if `handler`, which has a rule, is a field resolver that Nest would call without asking the guard. */
export function checkFieldGuarded(handler: object, name: string, discovery: DiscoveryService): void {
  if (!FIELD_MARKS.some((mark) => Reflect.getMetadata(mark, handler))) return
  const settings = discovery.getProviders().filter(({ token }) => token === MODULE_OPTIONS)
  if (settings.some(({ instance }) => !instance?.fieldResolverEnhancers?.includes('guards'))) {
    option.wrong(
      name,
      `is a field resolver under "@Protect": give GraphQLModule fieldResolverEnhancers: ['guards'], or mark it "@Public()"`,
    )
  }
}
