// Stops an application in which Nest would call a handler without its rules. Nest's GraphQL, WebSocket and
// microservice packages identify handlers only by metadata keys. They are written out here, so that this
// package does not depend on those three.
import { option } from '@epop/core/internal/options'
import { type DiscoveryService, MetadataScanner } from '@nestjs/core'
import { observedRulesOf } from './observers.ts'
import {
  checkedHandlers,
  DEFAULT_RULES,
  isDecorated,
  isProtected,
  type Rules,
  rulesOf,
  wasDeclaredProtected,
} from './rules.ts'

const ROUTE = 'path'
const MESSAGE_HANDLER = ['websockets:message_mapping', 'microservices:pattern']
const RESOLVER_TYPE = 'graphql:resolver_type'
const FIELD_RESOLVER = 'graphql:resolve_property'
const REFERENCE_RESOLVER = 'graphql:resolve_reference'
// The semicolon is part of Nest's key.
const SUBSCRIPTION_OPTIONS = 'graphql:subscription_options;'
const GRAPHQL_OPTIONS = 'GqlModuleOptions'
const ROOT_TYPES = ['Query', 'Mutation', 'Subscription']

type Provider = ReturnType<DiscoveryService['getProviders']>[number]
type Methods = Record<string, object>

/** How the application lists a class. It can list one class in both ways. */
interface Roles {
  isController: boolean
  isProvider: boolean
}

/** A method that Nest calls for a request or a message. */
export interface Handler {
  /** `Class.method`, for error messages. */
  name: string
  method: object
  rules: Rules
  observed: Rules
}

const has = (method: object, ...keys: string[]): boolean =>
  keys.some((key) => Reflect.hasMetadata(key, method))

/** Finds every handler, however its class is provided. Throws for a `@Protect` that could never run. */
export function findHandlers(discovery: DiscoveryService): Handler[] {
  const [controllers, providers] = [discovery.getControllers(), discovery.getProviders()]
  const [ofControllers, ofProviders] = [
    new Set(controllers.map(prototypeOf)),
    new Set(providers.map(prototypeOf)),
  ]
  return [...controllers, ...providers].flatMap((provider) => {
    const prototype = prototypeOf(provider)
    return handlersOf(provider, {
      isController: ofControllers.has(prototype),
      isProvider: ofProviders.has(prototype),
    })
  })
}

function declaredPrototypeOf({ metatype, isFactory }: Provider): Methods | undefined {
  return isFactory ? undefined : metatype?.prototype
}

function prototypeOf(provider: Provider): Methods | undefined {
  return provider.instance ? Object.getPrototypeOf(provider.instance) : declaredPrototypeOf(provider)
}

function handlersOf(provider: Provider, roles: Roles): Handler[] {
  const { instance } = provider
  const [declared, prototype] = [declaredPrototypeOf(provider), prototypeOf(provider)]
  if (typeof prototype?.constructor !== 'function') return []
  const owner = prototype.constructor
  const handlers: Handler[] = []
  for (const key of new MetadataScanner().getAllMethodNames(prototype)) {
    const name = `${owner.name}.${key}`
    const method = prototype[key] as object
    const isDeclaredProtected = wasDeclaredProtected(declared ?? prototype, key)
    if (isDeclaredProtected && ![method, (instance ?? prototype)[key]].every(isDecorated)) {
      option.wrong(
        name,
        'was replaced after "@Protect" marked it: put "@Protect" on the method that Nest calls, above any wrapper',
      )
    }
    if (!isHandler(method, key, owner, roles)) {
      if (isProtected(method)) option.wrong(name, 'has "@Protect", but Nest runs no guard on such a method')
      continue
    }
    // A guard is told the instance's `constructor`, which a decorator or a mixin can make another class.
    const rules = rulesOf(method, owner.prototype)
    const declaredRules = rulesOf(method, declared ?? prototype)
    if (declaredRules !== DEFAULT_RULES && !declaredRules.every((rule) => rules.includes(rule)))
      option.wrong(name, 'would lose the "@Protect" of its class, whose instances belong to another class')
    if (!has(method, ROUTE) && rules.some((rule) => rule.except !== undefined))
      option.wrong(name, 'is not an HTTP route, so its rule cannot have "except": use "@Public()"')
    // The instance has another function if its constructor has bound or wrapped the method.
    checkedHandlers.add(method).add((instance ?? prototype)[key])
    handlers.push({ name, method, rules, observed: observedRulesOf(method, owner.prototype) })
  }
  if (handlers.length === 0 && !roles.isController && isProtected(prototype) && !has(owner, RESOLVER_TYPE))
    option.wrong(owner.name, 'has "@Protect", but no route or resolver on which Nest would run a guard')
  return handlers
}

function isHandler(method: object, key: string, owner: object, roles: Roles): boolean {
  if (has(method, ...MESSAGE_HANDLER)) return true
  if (roles.isController && has(method, ROUTE)) return true
  if (!roles.isProvider) return false
  // Nest never guards this method, which only names the type of a value that was already resolved.
  if (key === '__resolveType') return false
  const type = Reflect.getMetadata(RESOLVER_TYPE, method) ?? Reflect.getMetadata(RESOLVER_TYPE, owner)
  return ROOT_TYPES.includes(type) || has(method, FIELD_RESOLVER, REFERENCE_RESOLVER)
}

/** Throws for a handler that needs a caller, if Nest would call it without running the guard. */
export function checkGuardsRun(handlers: readonly Handler[], discovery: DiscoveryService): void {
  const unguardedModules = discovery
    .getProviders()
    .filter(
      ({ token, instance }) =>
        token === GRAPHQL_OPTIONS && !instance?.fieldResolverEnhancers?.includes('guards'),
    )
  const isSubgraph = unguardedModules.some(servesEntities)
  const remedy = `give GraphQLModule fieldResolverEnhancers: ['guards'], or mark it "@Public()"`
  for (const handler of handlers) {
    const { name, method, rules } = handler
    if (rules.length === 0) continue
    checkNotMessageHandler(handler)
    // A subscription that is sent as a plain request makes some versions call `resolve` and skip the handler.
    if (Reflect.getMetadata(SUBSCRIPTION_OPTIONS, method)?.resolve)
      option.wrong(
        name,
        'is a subscription whose "resolve" can run without a guard: mark it "@Public()", and check its caller yourself',
      )
    if (unguardedModules.length === 0) continue
    if (has(method, REFERENCE_RESOLVER))
      option.wrong(name, `is a reference resolver, which anyone can reach through "_entities": ${remedy}`)
    if (!has(method, FIELD_RESOLVER)) continue
    if (rules !== DEFAULT_RULES) option.wrong(name, `is a field resolver under "@Protect": ${remedy}`)
    // In any other schema, a field is reached only through a query or a mutation, whose rules have run.
    if (isSubgraph)
      option.wrong(name, `is a field resolver, which anyone can reach through "_entities": ${remedy}`)
  }
}

/** Whether the `GraphQLModule` that has these options serves a federated subgraph. Its schema must be built. */
function servesEntities({ host }: Provider): boolean {
  const schemaHost = [...(host?.providers.values() ?? [])].find(({ name }) => name === 'GraphQLSchemaHost')
  try {
    const { schema } = (schemaHost as Provider).instance as GraphQLSchemaHost
    return '_entities' in schema.getQueryType().getFields()
  } catch {
    // A schema that we cannot read may be a subgraph.
    return true
  }
}

interface GraphQLSchemaHost {
  schema: { getQueryType(): { getFields(): object } }
}

/** Checks the microservice handlers alone: a hybrid application serves them before Nest calls any lifecycle hook. */
export function checkMicroservices(discovery: DiscoveryService): void {
  for (const { metatype } of discovery.getControllers()) {
    const prototype = metatype?.prototype
    for (const key of new MetadataScanner().getAllMethodNames(prototype)) {
      const method = prototype[key]
      checkNotMessageHandler({ name: `${metatype?.name}.${key}`, method, rules: rulesOf(method, prototype) })
    }
  }
}

function checkNotMessageHandler({ name, method, rules }: Omit<Handler, 'observed'>): void {
  if (rules.length > 0 && has(method, ...MESSAGE_HANDLER))
    option.wrong(name, 'has no HTTP request to verify: mark it "@Public()", and check its caller yourself')
}
