import {
  type Adapter,
  AuthError,
  createAdapter,
  type ObservingAdapter,
  type Rule,
  type Verifier,
} from '@epop/core'
import { type CanActivate, type ExecutionContext, HttpException, Inject } from '@nestjs/common'
import type { HttpAdapterHost } from '@nestjs/core'
import { observedRulesOf } from './observers.ts'
import { callers, isAnswered, isUpgraded, type NestRequest, nest, requestOf, setHeaders } from './platform.ts'
import { rulesOfCall } from './rules.ts'

type Guard = ReturnType<Adapter<NestRequest>['guard']>
type Observer = ReturnType<ObservingAdapter<NestRequest>['observer']>
type GuardResult = Awaited<ReturnType<Guard>>
/** A rule's `resource`. `undefined` stands for the verifier's own audience. */
type Resource = string | undefined

/** Applies the rules of one application's handlers. */
export class EpopGate {
  readonly adapter: Adapter<NestRequest>
  readonly #createObserver: ObservingAdapter<NestRequest>['observer']
  readonly #host: HttpAdapterHost
  readonly #guards = new WeakMap<object, Guard>()
  readonly #observers = new WeakMap<object, Observer>()
  readonly #credentialGuards = new Map<Resource, Guard>()
  readonly #passed = new WeakSet<ExecutionContext>()
  readonly #verifications = new WeakMap<NestRequest, Map<Resource, Promise<GuardResult>>>()

  constructor(verifier: Verifier, host: HttpAdapterHost) {
    const adapter = createAdapter(nest, verifier)
    this.adapter = adapter
    this.#createObserver = adapter.observer
    this.#host = host
  }

  /** Throws if the rule is invalid. */
  guardFor(rule: Rule<never>): Guard {
    const guard = this.#guards.get(rule) ?? this.adapter.guard(rule as Rule<NestRequest>)
    this.#guards.set(rule, guard)
    return guard
  }

  /** Throws if the rule is invalid. It is static because the released type of a gate cannot gain a member. */
  static observerFor(gate: EpopGate, rule: Rule<never>): Observer {
    const observer = gate.#observers.get(rule) ?? gate.#createObserver(rule as Rule<NestRequest>)
    gate.#observers.set(rule, observer)
    return observer
  }

  /** Resolves if the handler may be called. */
  async admit(context: ExecutionContext): Promise<void> {
    if (this.#passed.has(context)) return
    await this.#applyRules(context)
    this.#passed.add(context)
    for (const rule of observedRulesOf(context.getHandler(), context.getClass().prototype)) {
      const request = requestOf(context)
      if (request) await EpopGate.observerFor(this, rule)(request)
    }
  }

  async #applyRules(context: ExecutionContext): Promise<void> {
    const rules = rulesOfCall(context.getHandler(), context.getClass())
    const [first] = rules
    if (!first) return
    // Every GraphQL field has the same URL, so an exception would open them all.
    if (context.getType() !== 'http' && rules.some((rule) => rule.except !== undefined))
      throw new TypeError('epop: "except" is only for HTTP routes; mark this handler @Public() to open it')
    const request = requestOf(context)
    if (!request)
      throw new TypeError('epop: this handler has no HTTP request to verify; mark it @Public() to open it')
    if (context.getType() !== 'http') await this.#verifyGraphqlRequest(request, first.resource)
    for (const rule of rules) this.#applyResult(await this.guardFor(rule)(request), request)
  }

  /** GraphQL resolves fields concurrently, and a proof can be used once. So the credential is verified first. */
  async #verifyGraphqlRequest(request: NestRequest, resource: Resource): Promise<void> {
    // Nest leaves the first request in a context object that is reused. Its caller would pass for every later one.
    if (isAnswered(request))
      throw new TypeError(
        'epop: this GraphQL context belongs to a finished request; create a new context for each',
      )
    // The verifier's own audience goes first. Once a resource is accepted, core keeps later rules within it, and
    // could no longer tell whether the token is also valid for the fields that name no resource.
    let result = await this.#verifyCredential(request, undefined)
    if (!result.ok && resource !== undefined) result = await this.#verifyCredential(request, resource)
    // A WebSocket outlives its handshake, so each operation on it must check that the token has not expired.
    if (result.ok && result.auth && isUpgraded(request))
      result = await this.adapter.verifier.authorize(result.auth, {})
    this.#applyResult(result, request, { setsHttpStatus: true })
  }

  /** Verifies a request's credential, if it has one, once for each resource and for one resource at a time. */
  #verifyCredential(request: NestRequest, resource: Resource): Promise<GuardResult> {
    const guard =
      this.#credentialGuards.get(resource) ??
      this.adapter.guard(resource === undefined ? { optional: true } : { optional: true, resource })
    this.#credentialGuards.set(resource, guard)
    const started = this.#verifications.get(request) ?? new Map<Resource, Promise<GuardResult>>()
    const result = started.get(resource) ?? Promise.all(started.values()).then(() => guard(request))
    this.#verifications.set(request, started.set(resource, result))
    return result
  }

  #applyResult(result: GuardResult, request: NestRequest, { setsHttpStatus = false } = {}): void {
    if (!result.ok) {
      const cause = new AuthError(result)
      // The headers go on the response now, so that an exception filter cannot drop them.
      setHeaders(this.#host.httpAdapter, request, cause.headers)
      throw new RefusalException(cause, setsHttpStatus)
    }
    if (result.auth) {
      callers.set(request, result.auth)
      request.auth = result.auth
    }
    setHeaders(this.#host.httpAdapter, request, result.headers)
  }
}

const GRAPHQL_CODES: Record<number, string> = { 400: 'BAD_REQUEST', 401: 'UNAUTHENTICATED', 403: 'FORBIDDEN' }

/** A refused request. It is an `HttpException` because Nest logs a stack trace for any other error. */
class RefusalException extends HttpException {
  /** GraphQL copies these into the error that it reports. */
  readonly extensions: { code: string | undefined; http?: { status: number } }

  constructor(cause: AuthError, setsHttpStatus: boolean) {
    super(JSON.parse(cause.body), cause.status, { cause })
    this.message = cause.message
    this.extensions = { code: GRAPHQL_CODES[cause.status] }
    // GraphQL answers 200 unless an error sets a status, and a client retries with a nonce only after a 401.
    if (setsHttpStatus) this.extensions.http = { status: cause.status }
  }
}

const admitted = new WeakSet<ExecutionContext>()

/** Nest creates one guard for each module that uses it. They all share the application's `EpopGate`. */
export class EpopGuard implements CanActivate {
  readonly #gate: EpopGate

  constructor(gate: EpopGate) {
    this.#gate = gate
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    await this.#gate.admit(context)
    admitted.add(context)
    return true
  }
}

// Decorators are called, not written, so that the package builds without a compiler flag.
Inject(EpopGate)(EpopGuard, undefined, 0)

/**
 * Refuses a call that `EpopGuard` has not admitted. Nest silently skips a guard class on a provider that comes
 * from `useFactory` or `useValue`, so without `EpopModule` only a guard that is an object would run there.
 */
export const requireEpopGuard: CanActivate = {
  canActivate(context) {
    if (admitted.has(context)) return true
    throw new TypeError('epop: "@Protect" needs EpopModule, which this application does not import')
  },
}
