import type { Scheme } from '../model/auth.ts'
import { isActx } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { type Resource, toResource } from '../model/resource.ts'
import { type Expected, NO_ID, type Target } from '../model/target.ts'
import { isText } from '../util/json.ts'
import { UsageError } from '../util/option.ts'
import type { PreparedRule, RuleFunction } from './prepare.ts'

const RES_AND_METHOD = ['res', 'method'] as const
const ALL_MEMBERS = ['res', 'method', 'id'] as const

const isId = (value: unknown): value is string | typeof NO_ID => value === NO_ID || isText(value)

/** The values that a proof for this request must match: those that the rule sets, and otherwise the request's. */
export async function expectedOf(rule: PreparedRule, target: Target, scheme: Scheme): Promise<Expected> {
  let { res, method, id = target.id, actx = target.actx } = rule
  if (typeof res === 'function') res = toResource(await callRuleFunction(res, target, 'rctx.res', isText))
  if (typeof method === 'function') method = await callRuleFunction(method, target, 'rctx.method', isText)
  if (typeof id === 'function') id = await callRuleFunction(id, target, 'rctx.id', isId)
  if (typeof actx === 'function') actx = await callRuleFunction(actx, target, 'actx', isActx)

  // `htu` and `htm` are an HTTP URL and method. If a rule binds other values and still lists DPoP,
  // a DPoP proof must match the HTTP request itself.
  if (scheme === 'DPoP' && rule.hasExplicitSchemes) {
    method = undefined
    if (!res?.isHttp) res = undefined
  }

  const required = rule.required ?? (id === undefined ? RES_AND_METHOD : ALL_MEMBERS)
  return {
    resources: res ? [withQueryOf(target, res)] : target.resources,
    method: method ?? target.method,
    id: id === NO_ID ? null : id,
    actx,
    required: id === NO_ID ? required.filter((member) => member !== 'id') : required,
    requireQuery: rule.requireQuery,
    isUpgrade: target.isUpgrade,
    decodedPaths: target.decodedPaths,
  }
}

/**
 * Calls one of a rule's functions. If it returns no usable value, the request is refused, so that the check
 * is never skipped.
 */
export async function callRuleFunction<T>(
  ruleFunction: RuleFunction,
  { request }: Target,
  name: string,
  isUsable: (value: unknown) => value is T,
): Promise<T> {
  let value: unknown
  try {
    value = await ruleFunction(request as never)
  } catch (error) {
    if (error instanceof UsageError) throw error
    // The function reads unauthenticated input, so an exception counts as a bad request. We omit its message,
    // which may quote that input.
    throw new Refusal('rule_value_missing', name, error instanceof Error ? error.name : 'an exception')
  }
  if (!isUsable(value)) throw new Refusal('rule_value_missing', name, describeUnusable(value))
  return value
}

/** Names the kind of a value without quoting it. For a missing header, Koa gives `''` and Fetch gives `null`. */
function describeUnusable(value: unknown): string {
  if (value === '') return 'an empty string'
  return value === null ? 'null' : typeof value
}

function withQueryOf(target: Target, res: Resource): Resource {
  return res.isHttp && res.query === '' ? { ...res, query: target.query } : res
}
