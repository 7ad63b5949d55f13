import { addResource, metadataReply, metadataUrlOf } from '../http/metadata.ts'
import { requirePublicUrls } from '../http/public-url.ts'
import type { HttpRequest } from '../http/request.ts'
import type { Auth } from '../model/auth.ts'
import type { Reply, Result } from '../model/result.ts'
import { createObserver } from '../pipeline/observe.ts'
import type { Policies } from '../pipeline/request-state.ts'
import { verifyHttp } from '../pipeline/verify-request.ts'
import { prefixedStore } from '../replay/store.ts'
import { type PreparedRule, prepareRule } from '../rule/prepare.ts'
import type { Rule } from '../rule/rule.ts'
import { attachment } from '../util/attachment.ts'
import * as option from '../util/option.ts'
import type { VerifierOptions } from './options.ts'
import { OPTIONS } from './policies.ts'
import { policiesByVerifier } from './registry.ts'
import { createVerifier } from './verifier.ts'
import type { Verifier } from './verifier-types.ts'

export interface AdapterOptions {
  /** Passes each refusal to the framework's error handler as an `AuthError`, instead of sending the response. */
  forwardErrors?: boolean
}

/** What `createAuth` takes: options, or a verifier to share. */
export type AuthSource = (VerifierOptions & AdapterOptions) | Verifier

/** How to read a framework's request object. */
export interface Framework<Native> {
  toRequest(native: Native): HttpRequest
  /** Returns a header that has already been set on the response. */
  responseHeader(native: Native, name: string): unknown
}

/** The framework-independent part of a `createAuth` function. */
export interface Adapter<Native> {
  verifier: Verifier
  forwardErrors: boolean
  /**
   * Builds a guard. Pass on all of `protect`'s arguments: extra ones show that the app wrote `auth.protect`
   * for `auth.protect()`.
   */
  guard(rule?: Rule<Native>, ...surplus: unknown[]): (native: Native) => Promise<Result<Auth | undefined>>
  /**
   * Builds the metadata handler, which returns `undefined` for other requests. After this call, challenges
   * include the metadata's URL.
   */
  metadata(...surplus: unknown[]): (native: Native) => Reply | undefined
}

/** What `createAdapter` returns. */
export interface ObservingAdapter<Native> extends Adapter<Native> {
  /**
   * Builds an observer, which emits an `observed` event for what `guard(rule)` would do. Its promise never rejects,
   * and resolves within 100 ms. Pass on all of `observe`'s arguments.
   */
  observer(rule?: Rule<Native>, ...surplus: unknown[]): (native: Native) => Promise<void>
  /**
   * Builds a guard for middleware that cannot hand its result to later guards, as in Next.js. It spends each proof
   * under a key of its own, so a proof passes once here and once at a `guard`, and neither relies on the other.
   */
  middlewareGuard(rule?: Rule<Native>): (native: Native) => Promise<Result<Auth | undefined>>
}

const EXPOSE_HEADERS = 'Access-Control-Expose-Headers'

/**
 * Creates the core of an adapter for a framework. Guards that receive the same request object verify it only once.
 *
 * @example
 * const adapter = createAdapter<Context>({ toRequest: (c) => c.request, responseHeader: () => null }, options)
 * const result = await adapter.guard({ scope: 'orders:read' })(context)
 */
export function createAdapter<Native extends object>(
  framework: Framework<Native>,
  source: AuthSource,
  options: AdapterOptions = {},
): ObservingAdapter<Native> {
  option.members(options, 'options', ['forwardErrors'])
  const { verifier, forwardErrors } = readSource(source)
  const policies = policiesByVerifier.get(verifier) as Policies
  requirePublicUrls(policies.http.publicUrls)
  const middlewarePolicies: Policies = {
    ...policies,
    // The prefix is a stored format: all instances on one store must agree on it.
    replay: { ...policies.replay, replay: prefixedStore(policies.replay.replay, 'mw:') },
    verified: attachment(),
  }
  let servesMetadata = false

  function prepare(rule: Rule<Native>): PreparedRule {
    const prepared = prepareRule(rule, policies.rule)
    if (prepared.actx && !policies.proof.genericDpop) option.wrong('actx', 'needs the "genericDpop" option')
    return prepared
  }

  function createGuard(rule: Rule<Native>, policies: Policies): ReturnType<Adapter<Native>['guard']> {
    const prepared = prepare(rule)
    if (prepared.resource) addResource(prepared.resource, prepared, policies.http)
    return async (native) => {
      const request = framework.toRequest(native)
      const metadataUrl = servesMetadata
        ? (resource?: string) => metadataUrlOf(request, resource, policies.http)
        : undefined
      const result = await verifyHttp(request, prepared, policies, { native, metadataUrl })
      const exposed = result.headers[EXPOSE_HEADERS]
      if (exposed) {
        const existing = framework.responseHeader(native, EXPOSE_HEADERS)
        result.headers[EXPOSE_HEADERS] = mergeHeaderNames(existing, exposed)
      }
      return result
    }
  }

  return {
    verifier,
    forwardErrors: option.flag(options.forwardErrors ?? forwardErrors, 'forwardErrors'),

    guard(rule = {}, ...surplus) {
      if (surplus.length > 0) option.wrong('protect', 'must be called: use auth.protect(), not auth.protect')
      return createGuard(rule, policies)
    },

    middlewareGuard: (rule = {}) => createGuard(rule, middlewarePolicies),

    observer(rule = {}, ...surplus) {
      if (surplus.length > 0) option.wrong('observe', 'must be called: use auth.observe(), not auth.observe')
      return createObserver((native) => framework.toRequest(native), prepare(rule), policies)
    },

    metadata(...surplus) {
      if (surplus.length > 0)
        option.wrong('metadata', 'must be called: use auth.metadata(), not auth.metadata')
      servesMetadata = true
      return (native) => metadataReply(framework.toRequest(native), policies.http)
    },
  }
}

function readSource(source: AuthSource): { verifier: Verifier } & AdapterOptions {
  if (typeof source !== 'object' || !source) option.wrong('options', 'must be an object or a verifier')
  if (policiesByVerifier.has(source)) return { verifier: source as Verifier }
  const given = source as VerifierOptions & AdapterOptions
  const { forwardErrors, ...options } = option.copy(given, 'options', [...OPTIONS, 'forwardErrors'])
  return { verifier: createVerifier(options), forwardErrors }
}

/** Keeps the names that CORS middleware has already exposed. */
function mergeHeaderNames(existing: unknown, added: string): string {
  const names = `${existing ?? ''},${added}`.split(',').map((name) => name.trim())
  return [...new Set(names)].filter(Boolean).join(', ')
}
