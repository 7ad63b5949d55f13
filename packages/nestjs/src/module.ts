import { createAdapter, type Verifier, type VerifierOptions } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common'
import { APP_GUARD, DiscoveryModule, DiscoveryService, HttpAdapterHost } from '@nestjs/core'
import { EpopGate, EpopGuard } from './guard.ts'
import { mount, nest } from './platform.ts'
import { checkGuardsRun, checkMicroservices, findHandlers, type Handler } from './startup-checks.ts'

/**
 * The injection token of the `Verifier` behind the guards. A test can override it.
 *
 * @example
 * constructor(@Inject(EPOP_VERIFIER) private readonly verifier: Verifier) {}
 */
export const EPOP_VERIFIER: unique symbol = Symbol.for('epop.verifier')

import * as common from '@nestjs/common'

/** Options for `EpopModule.forRootAsync`. */
export interface EpopAsyncOptions {
  /** The modules that export the providers in `inject`. */
  imports?: ModuleMetadata['imports']
  /** The providers to pass to `useFactory`. */
  inject?: FactoryProvider['inject']
  /** Receives the providers in `inject`, and returns the options or a verifier to share. */
  useFactory: FactoryProvider<VerifierOptions | Verifier>['useFactory']
}

/**
 * Guards every route that is not `@Public()`, and serves `/.well-known/oauth-protected-resource`.
 * Import it once, in the root module.
 *
 * @example
 * @Module({ imports: [EpopModule.forRoot({ issuer, audience, publicUrl, strictTokens: true })] })
 * class AppModule {}
 */
export class EpopModule {
  /** Creates the module from verifier options, or from an existing verifier. */
  static forRoot(source: VerifierOptions | Verifier): DynamicModule {
    return EpopModule.forRootAsync({ useFactory: () => source })
  }

  /** Creates the module from options that other providers supply, such as `ConfigService`. */
  static forRootAsync(options: EpopAsyncOptions): DynamicModule {
    options = option.copy(options, 'options', ['imports', 'inject', 'useFactory'])
    // Nest does not export its version, but this class is new in 11. In Nest 10, a request's host lacks the port.
    if (!('IntrinsicException' in common)) throw new Error('epop: EpopModule needs NestJS 11 or later')
    const { imports = [], inject = [], useFactory } = options
    if (typeof useFactory !== 'function') option.wrong('useFactory', 'must be a function')
    const verifierFrom = async (...injected: unknown[]): Promise<Verifier> =>
      createAdapter(nest, await useFactory(...injected)).verifier
    return {
      module: EpopModule,
      global: true,
      imports: [DiscoveryModule, ...imports],
      providers: [
        { provide: EPOP_VERIFIER, inject, useFactory: verifierFrom },
        {
          provide: EpopGate,
          inject: [EPOP_VERIFIER, HttpAdapterHost],
          useFactory: (verifier, host) => new EpopGate(verifier, host),
        },
        { provide: APP_GUARD, useClass: EpopGuard },
      ],
      exports: [EPOP_VERIFIER, EpopGate],
    }
  }

  readonly #gate: EpopGate
  readonly #host: HttpAdapterHost
  readonly #discovery: DiscoveryService
  #handlers: readonly Handler[] = []

  constructor(gate: EpopGate, host: HttpAdapterHost, discovery: DiscoveryService) {
    this.#gate = gate
    this.#host = host
    this.#discovery = discovery
    checkMicroservices(discovery)
  }

  /** Nest calls this before it adds the routes. */
  configure(): void {
    mount(this.#host.httpAdapter, this.#gate.adapter)
  }

  /** Nest calls this at start-up. It builds every guard, so that an invalid rule throws here. */
  onModuleInit(): void {
    this.#handlers = findHandlers(this.#discovery)
    for (const rule of this.#handlers.flatMap(({ rules }) => rules)) this.#gate.guardFor(rule)
    for (const rule of this.#handlers.flatMap(({ observed }) => observed))
      EpopGate.observerFor(this.#gate, rule)
  }

  /** Nest calls this once GraphQL has built its schemas, and before the application listens. */
  onApplicationBootstrap(): void {
    checkGuardsRun(this.#handlers, this.#discovery)
  }
}

for (const [index, token] of [EpopGate, HttpAdapterHost, DiscoveryService].entries())
  common.Inject(token)(EpopModule, undefined, index)
