import type { Scheme } from '../model/auth.ts'
import type { Rctx } from '../model/proof.ts'
import { type ContextTypes, isActx } from '../model/proof.ts'
import { type Resource, toResource } from '../model/resource.ts'
import type { RoutePattern } from '../model/route-pattern.ts'
import { NO_ID } from '../model/target.ts'
import { parseConfiguredUrl } from '../model/url.ts'
import * as option from '../util/option.ts'
import { type PreparedBind, readBindRule } from './bind.ts'
import { type ClaimCheck, parseClaims } from './claims.ts'
import { parseExcept } from './route-patterns.ts'
import type { RctxRule, Rule } from './rule.ts'

/** A rule member that computes its value from the request. */
export type RuleFunction = (request: never) => unknown

/** The verifier's own requirements, which a rule can only make stricter. */
export interface RulePolicy {
  schemes: readonly Scheme[]
  maxAge: number
  requireCnonce: boolean
  contextTypes: ContextTypes
  canIntrospect: boolean
  authorizationHeader: string
}

/** A rule that has been checked against a verifier's policy, with every default filled in. */
export interface PreparedRule {
  schemes: readonly Scheme[]
  /** Whether `schemes` came from the rule, which thereby opts in to schemes that bind less. */
  hasExplicitSchemes: boolean
  /** Whether the rule sets `rctx`, `actx` or `cnonce`. */
  bindsProof: boolean
  maxAge: number
  requireCnonce: boolean
  required: readonly (keyof Rctx)[] | undefined
  requireQuery: boolean
  res: Resource | RuleFunction | undefined
  method: string | RuleFunction | undefined
  id: string | typeof NO_ID | RuleFunction | undefined
  actx: Rule['actx'] | RuleFunction
  bind: PreparedBind | undefined
  scope: readonly string[] | RuleFunction | undefined
  /** The scopes that are known before any request. */
  fixedScopes: readonly string[]
  anyScope: readonly string[] | undefined
  claims: readonly ClaimCheck[] | undefined
  resource: string | undefined
  introspect: boolean
  acr: readonly string[] | undefined
  maxAuthAge: number | undefined
  authorize: Rule<never>['authorize']
  optional: boolean
  except: readonly RoutePattern[] | undefined
}

const ACCESS_MEMBERS = [
  'scope',
  'anyScope',
  'claims',
  'acr',
  'maxAuthAge',
  'authorize',
  'resource',
  'bind',
] as const
const MEMBERS = [
  ...ACCESS_MEMBERS,
  'rctx',
  'actx',
  'schemes',
  'maxAge',
  'cnonce',
  'introspect',
  'optional',
  'except',
] as const

/** A plain copy of a rule, whose methods stay bound to the original. */
export function copyRule<R extends Rule<never>>(rule: R): R {
  return option.copy(rule, 'rule', MEMBERS)
}

export function prepareRule(given: Rule<never>, policy: RulePolicy): PreparedRule {
  const rule = copyRule(given)
  refuseUndefined(rule, ACCESS_MEMBERS, '')
  const { rctx: givenRctx = {}, maxAge = policy.maxAge } = rule
  const rctx = option.copy(givenRctx, 'rctx', ['require', 'res', 'method', 'id', 'query'])
  refuseUndefined(rctx, ['id'], 'rctx.')
  if (!(option.seconds(maxAge, 'maxAge') > 0 && maxAge <= policy.maxAge)) {
    option.wrong('maxAge', `must be more than zero and at most the verifier's ${policy.maxAge}`)
  }
  const introspect = option.flag(rule.introspect, 'introspect')
  if (introspect && !policy.canIntrospect) option.wrong('introspect', 'needs the "introspection" option')
  const required = readRequired(rctx)
  const scope = readValueOrFunction(rule.scope, 'scope', readScopes)
  return {
    schemes: rule.bind ? withoutBearer(readSchemes(rule, policy), rule) : readSchemes(rule, policy),
    hasExplicitSchemes: rule.schemes !== undefined,
    bindsProof: (rule.rctx ?? rule.actx ?? rule.cnonce) !== undefined,
    maxAge,
    requireCnonce: readCnonce(rule.cnonce, policy),
    required,
    requireQuery: rctx.query !== undefined,
    res: readValueOrFunction(rctx.res, 'rctx.res', (value, name) => toResource(option.text(value, name))),
    method: readValueOrFunction(rctx.method, 'rctx.method', option.text),
    id: rctx.id === NO_ID ? NO_ID : readValueOrFunction(rctx.id, 'rctx.id', option.text),
    actx: readValueOrFunction(rule.actx, 'actx', (value, name) =>
      isActx(value) && policy.contextTypes.has(value.type)
        ? value
        : option.wrong(name, 'must have a type that is listed in "contextTypes"'),
    ),
    bind: option.optional(rule.bind, 'bind', (value) => readBindRule(value, policy.authorizationHeader)),
    scope,
    fixedScopes: fixedScopesOf(scope),
    anyScope: option.optional(rule.anyScope, 'anyScope', readScopes),
    claims: option.optional(rule.claims, 'claims', parseClaims),
    resource: option.optional(rule.resource, 'resource', readResource),
    introspect,
    acr: option.optional(rule.acr, 'acr', readScopes),
    maxAuthAge: option.optional(rule.maxAuthAge, 'maxAuthAge', (value, name) =>
      option.integer(value, name, 0),
    ),
    authorize: option.callback(rule.authorize, 'authorize'),
    optional: option.flag(rule.optional, 'optional'),
    except: option.optional(rule.except, 'except', parseExcept),
  }
}

/** `scope: SCOPES.misspelt` would otherwise open the route to every token. */
function refuseUndefined<T extends object>(
  owner: T,
  names: readonly (keyof T & string)[],
  path: string,
): void {
  const name = names.find((member) => member in owner && owner[member] === undefined)
  if (name) option.wrong(path + name, 'is undefined; leave it out if you mean none')
}

function readValueOrFunction<T>(
  value: unknown,
  name: string,
  read: (value: unknown, name: string) => T,
): T | RuleFunction | undefined {
  return typeof value === 'function' ? (value as RuleFunction) : option.optional(value, name, read)
}

function readResource(value: unknown, name: string): string {
  return parseConfiguredUrl(value)
    ? String(value)
    : option.wrong(name, 'must be an http(s) URL in ASCII without a query')
}

function readRequired({ require, query }: RctxRule<never>): (keyof Rctx)[] | undefined {
  if (query !== undefined) option.oneOf(query, 'rctx.query', ['require'])
  if (require === undefined) return undefined
  if (!Array.isArray(require)) option.wrong('rctx.require', 'must be a list')
  const members = require.map((member) => option.oneOf(member, 'rctx.require', ['res', 'method', 'id']))
  // Only `res` can carry a query.
  return query ? [...members, 'res'] : members
}

/** A scheme that cannot bind what the rule binds is accepted only if the rule lists it. */
function readSchemes({ schemes, rctx, actx }: Rule<never>, policy: RulePolicy): readonly Scheme[] {
  if ([schemes].flat().includes('Bearer') && !policy.schemes.includes('Bearer')) {
    const allowed = policy.schemes.join(', ')
    option.wrong(
      'schemes',
      `must be one of ${allowed}; to accept Bearer, add it to the verifier's "schemes" too`,
    )
  }
  if (schemes !== undefined) return option.listOf(schemes, 'schemes', policy.schemes)
  const needsEnvelope = rctx?.id !== undefined || rctx?.query !== undefined || rctx?.require?.includes('id')
  if (!needsEnvelope && actx === undefined) return policy.schemes
  if (needsEnvelope && actx !== undefined)
    option.wrong('schemes', 'must be given: no one scheme binds rctx and actx')
  const scheme = needsEnvelope ? 'EPOP' : 'DPoP'
  if (policy.schemes.includes(scheme)) return [scheme]
  return option.wrong(needsEnvelope ? 'rctx' : 'actx', `needs the ${scheme} scheme, which is off`)
}

/** A Bearer token comes with no proof, so a rule with `bind` cannot accept one even by listing it. */
function withoutBearer(schemes: readonly Scheme[], rule: Rule<never>): readonly Scheme[] {
  const others = schemes.filter((scheme) => scheme !== 'Bearer')
  if (others.length === 0 || (rule.schemes && others.length < schemes.length))
    option.wrong('bind', 'needs EPOP or DPoP, and cannot accept Bearer')
  return others
}

function readCnonce(cnonce: Rule['cnonce'], policy: RulePolicy): boolean {
  if (cnonce === undefined) return policy.requireCnonce
  if (typeof cnonce !== 'boolean') option.members(cnonce, 'cnonce', ['required'])
  const required = typeof cnonce === 'boolean' ? cnonce : option.flag(cnonce.required, 'cnonce.required')
  if (!required && policy.requireCnonce) option.wrong('cnonce', 'cannot be turned off by a rule')
  return required
}

// RFC 6749 §3.3. With no quote, backslash or control character, a value is safe inside a challenge.
const SCOPE_TOKEN = /^[!#-[\]-~]+$/

/** Reads scopes or `acr` values, given as a space-separated string or a list, into a non-empty list. */
export function readScopes(value: unknown, name: string): string[] {
  const items = typeof value === 'string' ? value.split(' ').filter(Boolean) : value
  return option.list(items, name, (item) =>
    typeof item === 'string' && SCOPE_TOKEN.test(item)
      ? item
      : option.wrong(name, 'must hold names in ASCII without spaces, quotes or backslashes'),
  )
}

/** The scopes that every request needs. A `scope` function may list them in a `fixed` property, as `mcpRule` does. */
function fixedScopesOf(scope: object | undefined): readonly string[] {
  if (Array.isArray(scope)) return scope
  const { fixed = [] } = (scope ?? {}) as { fixed?: readonly string[] }
  return fixed.length > 0 ? readScopes(fixed, 'scope.fixed') : []
}
