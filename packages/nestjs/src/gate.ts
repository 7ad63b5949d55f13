import { type Adapter, AuthError, createAdapter, type Rule, type Verifier } from '@epop/core'
import type { ExecutionContext } from '@nestjs/common'
import type { HttpAdapterHost } from '@nestjs/core'
import { RefusalException, throwWithHttpStatus } from './exception.ts'
import { rulesOf } from './marks.ts'
import { callers, type NestRequest, nest, requestOf, setHeaders } from './platform.ts'

type Guard = ReturnType<Adapter<NestRequest>['guard']>

const CREDENTIAL_IF_ANY = { optional: true }

/** One application's guards, one for each rule. */
export class EpopGate {
  readonly adapter: Adapter<NestRequest>
  readonly #host: HttpAdapterHost
  readonly #guards = new WeakMap<object, Guard>()
  readonly #passed = new WeakSet<ExecutionContext>()
  readonly #operations = new WeakMap<NestRequest, Promise<void>>()

  constructor(verifier: Verifier, host: HttpAdapterHost) {
    this.adapter = createAdapter(nest, verifier)
    this.#host = host
  }

  /** Throws for a wrong rule. */
  guardFor(rule: Rule<never>): Guard {
    const guard = this.#guards.get(rule) ?? this.adapter.guard(rule as Rule<NestRequest>)
    this.#guards.set(rule, guard)
    return guard
  }

  /** Resolves if the handler may be called. */
  async admit(context: ExecutionContext): Promise<void> {
    const rules = rulesOf(context.getHandler(), context.getClass())
    if (rules.length === 0 || this.#passed.has(context)) return
    const request = requestOf(context)
    if (!request)
      throw new TypeError('epop: this handler has no HTTP request to verify; mark it @Public() to open it')
    if (context.getType() !== 'http') await this.#verifyOperation(request)
    for (const rule of rules) await this.#apply(rule, request)
    this.#passed.add(context)
  }

  /** GraphQL guards the fields of one request side by side. Each would find the proof spent by another. */
  #verifyOperation(request: NestRequest): Promise<void> {
    const verified =
      this.#operations.get(request) ?? this.#apply(CREDENTIAL_IF_ANY, request).catch(throwWithHttpStatus)
    this.#operations.set(request, verified)
    return verified
  }

  async #apply(rule: Rule<never>, request: NestRequest): Promise<void> {
    const result = await this.guardFor(rule)(request)
    if (result.ok) {
      if (result.auth) {
        callers.set(request, result.auth)
        request.auth = result.auth
      }
      return setHeaders(this.#host.httpAdapter, request, result.headers)
    }
    const cause = new AuthError(result)
    // On the response already, so that they outlast any exception filter.
    setHeaders(this.#host.httpAdapter, request, cause.headers)
    throw new RefusalException(cause)
  }
}
