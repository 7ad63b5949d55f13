import { fromApplication } from '../http/frameworks.ts'
import { requirePublicUrls } from '../http/public-url.ts'
import { type HttpRequest, readKeyProof } from '../http/request.ts'
import { targetOf } from '../http/target.ts'
import type { Auth } from '../model/auth.ts'
import type { Actx } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { toResource } from '../model/resource.ts'
import type { Result } from '../model/result.ts'
import type { Target } from '../model/target.ts'
import { verifyKeyProof } from '../pipeline/key-proof.ts'
import { Caller } from '../pipeline/request-state.ts'
import { refusedResult } from '../pipeline/results.ts'
import { startTrace } from '../pipeline/trace.ts'
import { authorizeCaller, verifyCredential, verifyHttp } from '../pipeline/verify-request.ts'
import { probeReplayStore } from '../replay/probe.ts'
import { copyRule, type PreparedRule, prepareRule } from '../rule/prepare.ts'
import type { Rule } from '../rule/rule.ts'
import type { TrustedIssuer } from '../token/policy.ts'
import * as option from '../util/option.ts'
import { messageOf } from '../util/printable.ts'
import type { VerifierOptions } from './options.ts'
import { readPolicies } from './policies.ts'
import { policiesByVerifier } from './registry.ts'
import type { Verifier } from './verifier-types.ts'

/**
 * Creates a verifier. A wrong or misspelt option throws a `TypeError` that names it.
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

  /** Only an HTTP request has headers and a body to bind. */
  function messageRuleOf(rule: Rule<never> | undefined): PreparedRule {
    const prepared = withoutExcept(ruleOf(rule))
    return prepared.bind ? option.wrong('bind', 'is for HTTP only') : prepared
  }

  function contextTarget(actx: Actx, session?: object): Target {
    if (!policies.rule.contextTypes.has(actx?.type))
      option.wrong('actx.type', 'must be listed in "contextTypes"')
    if (session !== undefined && Object(session) !== session) option.wrong('session', 'must be an object')
    return { resources: [], query: '', method: undefined, actx, session, request: actx }
  }

  const verifyRequest = async (request: HttpRequest, rule?: Rule<never>): Promise<Result<Auth | undefined>> =>
    verifyHttp(request, ruleOf(rule), policies)

  async function authorize(auth: Auth | undefined, given: Rule<never>): Promise<Result<Auth | undefined>> {
    const rule = withoutExcept(preparedRules.get(given) ?? prepareRule(given, policies.rule))
    if (auth === undefined && rule.optional) return { ok: true, auth, headers: {} }
    if (auth === undefined) return refusedResult(new Refusal('no_credential'), undefined, { rule, policies })
    const verified = Caller.verifiedRequestOf(auth)
    if (verified?.context.policies !== policies)
      option.wrong('auth', 'must be the very object that this verifier gave')
    if (rule.bind && !verified.context.target.header) option.wrong('bind', 'is for HTTP only')
    return authorizeCaller({ auth, verified }, rule)
  }

  const verifier: Verifier = {
    verifyRequest: verifyRequest as Verifier['verifyRequest'],
    authorize: authorize as Verifier['authorize'],

    async verifyEnvelope(token, context, rule) {
      const { res, method } = context
      const resources = typeof res === 'string' ? [toResource(res)] : []
      const query = resources[0]?.query ?? ''
      const target: Target = { resources, query, method, id: context.id, request: context }
      return verifyCredential({
        credential: { scheme: 'EPOP', proof: token },
        target,
        rule: messageRuleOf(rule),
        policies,
      })
    },

    async verifyProof({ token, proof, session }, actx, rule) {
      const target = contextTarget(actx, session)
      const scheme = proof === undefined ? 'Bearer' : 'DPoP'
      return verifyCredential({
        credential: { scheme, token, proof },
        target,
        rule: messageRuleOf(rule),
        policies,
      })
    },

    async verifyKeyProof(request) {
      if (defaultRule.schemes.join() === 'Bearer')
        option.wrong('schemes', 'must have EPOP or DPoP for key proofs')
      if (!('headers' in request)) {
        const target = contextTarget(request.actx)
        return verifyKeyProof(
          () => ({ scheme: 'DPoP', proof: request.proof }),
          () => target,
          defaultRule,
          policies,
          policies.emit && startTrace(),
        )
      }
      requirePublicUrls(policies.http.publicUrls)
      const http = fromApplication(request)
      const readTarget = (): Target => targetOf(http, request, policies.http)
      return verifyKeyProof(
        () => readKeyProof(http, policies.http.authorizationHeader),
        readTarget,
        defaultRule,
        policies,
        policies.emit && startTrace(request, http),
      )
    },

    async ready(readyOptions = {}) {
      const probesReplay = option.flag(option.copy(readyOptions, 'options', ['replay']).replay, 'replay')
      const loading = [...policies.token.issuers.values()].map(loadKeys)
      await Promise.all([...loading, probesReplay && probeReplayStore(policies.replay)])
    },

    prepare(rule) {
      const copy = Object.freeze(copyRule(rule))
      preparedRules.set(copy, prepareRule(copy, policies.rule))
      return copy
    },
  }
  policiesByVerifier.set(verifier, policies)
  return verifier
}

/** Throws for a rule with `except`, where there is no HTTP request to match it against. */
function withoutExcept(rule: PreparedRule): PreparedRule {
  return rule.except ? option.wrong('except', 'is only for guards of HTTP routes and verifyRequest') : rule
}

async function loadKeys(issuer: TrustedIssuer): Promise<void> {
  try {
    await issuer.ready()
  } catch (error) {
    const cause = error instanceof Refusal ? error.received : messageOf(error)
    throw new Error(`epop: cannot load the keys of ${issuer.id}: ${cause}`)
  }
}
