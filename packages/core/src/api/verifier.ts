import type { HttpRequest } from '../http/request.ts'
import type { Auth } from '../model/auth.ts'
import type { Actx } from '../model/context.ts'
import { toResource } from '../model/resource.ts'
import type { Result } from '../model/result.ts'
import type { NO_ID, Target } from '../model/target.ts'
import { decide } from '../pipeline/decide.ts'
import { verifyHttp } from '../pipeline/http.ts'
import { type PreparedRule, prepareRule } from '../rule/prepare.ts'
import type { Rule } from '../rule/rule.ts'
import * as option from '../util/option.ts'
import type { VerifierOptions } from './options.ts'
import { readPolicies } from './policies.ts'
import { policiesByVerifier } from './registry.ts'

/** What an envelope must be made for, on a transport other than HTTP. */
export interface EnvelopeContext {
  res: string
  method: string
  /** Where the protocol has ids: this message's, or `NO_ID` if it has none. */
  id?: string | typeof NO_ID
}

/** A generic DPoP proof, as JWT text or CWT bytes, and its access token. */
export interface ProofCredential {
  token: string | Uint8Array
  /** Without one, the token counts as Bearer: that scheme must be on, and the token unbound. */
  proof?: string | Uint8Array
}

/** A rule that lets no request through without a credential. */
export type StrictRule<Request> = Rule<Request> & { optional?: false }

/** Makes every accept-or-refuse decision. Bad input gives a result; a bad rule, a `TypeError`. */
export interface Verifier {
  /** Verifies a Fetch `Request`, or `{ method, url, headers }` as Node gives them. */
  verifyRequest<R extends HttpRequest>(request: R, rule?: StrictRule<R>): Promise<Result>
  verifyRequest<R extends HttpRequest>(request: R, rule?: Rule<R>): Promise<Result<Auth | undefined>>
  /** Verifies an EPOP envelope from any other transport. The rule's functions receive `context`. */
  verifyEnvelope<C extends EnvelopeContext>(token: string, context: C, rule?: StrictRule<C>): Promise<Result>
  /** Verifies a generic DPoP proof from any transport. The rule's functions receive `actx`. */
  verifyProof<C extends Actx>(credential: ProofCredential, actx: C, rule?: StrictRule<C>): Promise<Result>
  /** Checks a rule now, and gives a frozen copy that the calls above need not check again. */
  prepare<const R extends Rule<never>>(rule: R): Readonly<R>
}

/**
 * Makes a verifier. A wrong or misspelt option throws a `TypeError` that names it.
 *
 * @example
 * const verifier = createVerifier({ issuer, audience, publicUrl: 'https://api.example.com' })
 * const result = await verifier.verifyRequest(request, { scope: 'orders:read' })
 * if (!result.ok) return new Response(result.body, result)
 */
export function createVerifier(options: VerifierOptions): Verifier {
  const policies = readPolicies(options)
  const defaultRule = prepareRule({}, policies.rule)
  const preparedRules = new WeakMap<object, PreparedRule>()
  const ruleOf = (rule: Rule<never> | undefined): PreparedRule =>
    rule === undefined ? defaultRule : (preparedRules.get(rule) ?? prepareRule(rule, policies.rule))

  const verifyRequest = async (request: HttpRequest, rule?: Rule<never>): Promise<Result<Auth | undefined>> =>
    verifyHttp(request, request, ruleOf(rule), policies)

  const verifier: Verifier = {
    verifyRequest: verifyRequest as Verifier['verifyRequest'],

    async verifyEnvelope(token, context, rule) {
      const { res, method } = context
      const resources = typeof res === 'string' ? [toResource(res)] : []
      const query = resources[0]?.query ?? ''
      const target: Target = { resources, query, method, id: context.id, request: context }
      return decide({ credential: { scheme: 'EPOP', proof: token }, target, rule: ruleOf(rule), policies })
    },

    async verifyProof({ token, proof }, actx, rule) {
      if (!policies.rule.contextTypes.has(actx?.type))
        option.wrong('actx.type', 'must be listed in "contextTypes"')
      const target = { resources: [], query: '', method: undefined, actx, request: actx }
      const scheme = proof === undefined ? 'Bearer' : 'DPoP'
      return decide({ credential: { scheme, token, proof }, target, rule: ruleOf(rule), policies })
    },

    prepare(rule) {
      const prepared = prepareRule(rule, policies.rule)
      const copy = Object.freeze({ ...rule })
      preparedRules.set(copy, prepared)
      return copy
    },
  }
  policiesByVerifier.set(verifier, policies)
  return verifier
}
