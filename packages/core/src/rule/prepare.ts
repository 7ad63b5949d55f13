import type { Scheme } from '../model/auth.ts'
import { type ContextTypes, isActx } from '../model/context.ts'
import type { Rctx } from '../model/proof.ts'
import { type Resource, toResource } from '../model/resource.ts'
import { NO_ID } from '../model/target.ts'
import { parseConfiguredUrl } from '../model/url.ts'
import * as option from '../util/option.ts'
import type { RctxRule, Rule } from './rule.ts'
import { fixedScopesOf, readScopes } from './scopes.ts'

/** A rule's function of the request. */
export type Finder = (request: never) => unknown

/** The verifier's own demands, which a rule can only tighten. */
export interface RulePolicy {
  schemes: readonly Scheme[]
  maxAge: number
  requireCnonce: boolean
  contextTypes: ContextTypes
  canIntrospect: boolean
}

/** A rule that has been checked against a verifier's policy, with every default filled in. */
export interface PreparedRule {
  schemes: readonly Scheme[]
  /** Whether `schemes` came from the rule, which then knowingly lets weaker schemes in. */
  namesSchemes: boolean
  /** Whether it says anything of what the proof must hold. */
  bindsProof: boolean
  maxAge: number
  requireCnonce: boolean
  required: readonly (keyof Rctx)[] | undefined
  requireQuery: boolean
  res: Resource | Finder | undefined
  method: string | Finder | undefined
  id: string | typeof NO_ID | Finder | undefined
  actx: Rule['actx'] | Finder
  scope: readonly string[] | Finder | undefined
  /** The scopes that are known before any request. */
  fixedScopes: readonly string[]
  anyScope: readonly string[] | undefined
  resource: string | undefined
  introspect: boolean
  acr: readonly string[] | undefined
  maxAuthAge: number | undefined
  authorize: Rule<never>['authorize']
  optional: boolean
}

const ACCESS_MEMBERS = ['scope', 'anyScope', 'acr', 'maxAuthAge', 'authorize', 'resource'] as const
const MEMBERS = [
  ...ACCESS_MEMBERS,
  'rctx',
  'actx',
  'schemes',
  'maxAge',
  'cnonce',
  'introspect',
  'optional',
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
  const scope = fixedOrFinder(rule.scope, 'scope', readScopes)
  return {
    schemes: readSchemes(rule, policy),
    namesSchemes: rule.schemes !== undefined,
    bindsProof: (rule.rctx ?? rule.actx ?? rule.cnonce) !== undefined,
    maxAge,
    requireCnonce: readCnonce(rule.cnonce, policy),
    required,
    requireQuery: rctx.query !== undefined,
    res: fixedOrFinder(rctx.res, 'rctx.res', (value, name) => toResource(option.text(value, name))),
    method: fixedOrFinder(rctx.method, 'rctx.method', option.text),
    id: rctx.id === NO_ID ? NO_ID : fixedOrFinder(rctx.id, 'rctx.id', option.text),
    actx: fixedOrFinder(rule.actx, 'actx', (value, name) =>
      isActx(value) && policy.contextTypes.has(value.type)
        ? value
        : option.wrong(name, 'must have a type that is listed in "contextTypes"'),
    ),
    scope,
    fixedScopes: fixedScopesOf(scope),
    anyScope: option.optional(rule.anyScope, 'anyScope', readScopes),
    resource: option.optional(rule.resource, 'resource', readResource),
    introspect,
    acr: option.optional(rule.acr, 'acr', readScopes),
    maxAuthAge: option.optional(rule.maxAuthAge, 'maxAuthAge', (value, name) =>
      option.integer(value, name, 0),
    ),
    authorize: option.callback(rule.authorize, 'authorize'),
    optional: option.flag(rule.optional, 'optional'),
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

function fixedOrFinder<T>(
  value: unknown,
  name: string,
  read: (value: unknown, name: string) => T,
): T | Finder | undefined {
  return typeof value === 'function' ? (value as Finder) : option.optional(value, name, read)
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

/** A scheme that cannot bind what the rule binds is let in only if the rule names it. */
function readSchemes({ schemes, rctx, actx }: Rule<never>, policy: RulePolicy): readonly Scheme[] {
  if (schemes !== undefined) return option.listOf(schemes, 'schemes', policy.schemes)
  const needsEnvelope = rctx?.id !== undefined || rctx?.query !== undefined || rctx?.require?.includes('id')
  if (!needsEnvelope && actx === undefined) return policy.schemes
  if (needsEnvelope && actx !== undefined)
    option.wrong('schemes', 'must be given: no one scheme binds rctx and actx')
  const scheme = needsEnvelope ? 'EPOP' : 'DPoP'
  if (policy.schemes.includes(scheme)) return [scheme]
  return option.wrong(needsEnvelope ? 'rctx' : 'actx', `needs the ${scheme} scheme, which is off`)
}

function readCnonce(cnonce: Rule['cnonce'], policy: RulePolicy): boolean {
  if (cnonce === undefined) return policy.requireCnonce
  if (typeof cnonce !== 'boolean') option.members(cnonce, 'cnonce', ['required'])
  const required = typeof cnonce === 'boolean' ? cnonce : option.flag(cnonce.required, 'cnonce.required')
  if (!required && policy.requireCnonce) option.wrong('cnonce', 'cannot be turned off by a rule')
  return required
}
