// Handlers that Nest would call without asking the guard. Its GraphQL, WebSocket and microservice packages
// show them only by these metadata keys, which are spelt out so that nobody need install all three.
import { option } from '@epop/core/internal/options'
import type { DiscoveryService } from '@nestjs/core'
import { ANY_CALLER, rulesOf } from './marks.ts'

const MESSAGE_HANDLER = ['websockets:message_mapping', 'microservices:pattern']
const FIELD_RESOLVER = ['graphql:resolve_property', 'graphql:resolve_reference']
const GRAPHQL_OPTIONS = 'GqlModuleOptions'

const skipsFieldGuards = (discovery: DiscoveryService): boolean =>
  discovery
    .getProviders()
    .some(
      ({ token, instance }) =>
        token === GRAPHQL_OPTIONS && !instance?.fieldResolverEnhancers?.includes('guards'),
    )

/** Throws for a handler that looks guarded and would be open. */
export function checkGuardRuns(
  handler: { name: string },
  owner: { name: string },
  discovery: DiscoveryService,
): void {
  const is = (keys: string[]): boolean => keys.some((key) => Reflect.hasMetadata(key, handler))
  const name = `${owner.name}.${handler.name}`
  const rules = rulesOf(handler, owner)
  if (rules === ANY_CALLER) {
    if (is(MESSAGE_HANDLER))
      option.wrong(name, 'has no HTTP request to verify: mark it "@Public()", and check its caller yourself')
  } else if (rules.length > 0 && is(FIELD_RESOLVER) && skipsFieldGuards(discovery)) {
    option.wrong(
      name,
      `is a field resolver under "@Protect": give GraphQLModule fieldResolverEnhancers: ['guards'], or mark it "@Public()"`,
    )
  }
}
