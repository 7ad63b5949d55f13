import { type Verifier, type VerifierOptions } from '@epop/core';
import type { DynamicModule, FactoryProvider, ModuleMetadata } from '@nestjs/common';
import { DiscoveryService, HttpAdapterHost } from '@nestjs/core';
import { EpopGate } from './guard.ts';
/**
 * The injection token of the `Verifier` behind the guards. A test can override it.
 *
 * @example
 * constructor(@Inject(EPOP_VERIFIER) private readonly verifier: Verifier) {}
 */
export declare const EPOP_VERIFIER: unique symbol;
/** Options for `EpopModule.forRootAsync`. */
export interface EpopAsyncOptions {
    /** The modules that export the providers in `inject`. */
    imports?: ModuleMetadata['imports'];
    /** The providers to pass to `useFactory`. */
    inject?: FactoryProvider['inject'];
    /** Receives the providers in `inject`, and returns the options or a verifier to share. */
    useFactory: FactoryProvider<VerifierOptions | Verifier>['useFactory'];
}
/**
 * Guards every route that is not `@Public()`, and serves `/.well-known/oauth-protected-resource`.
 * Import it once, in the root module.
 *
 * @example
 * @Module({ imports: [EpopModule.forRoot({ issuer, audience, publicUrl, strictTokens: true })] })
 * class AppModule {}
 */
export declare class EpopModule {
    #private;
    /** Creates the module from verifier options, or from an existing verifier. */
    static forRoot(source: VerifierOptions | Verifier): DynamicModule;
    /** Creates the module from options that other providers supply, such as `ConfigService`. */
    static forRootAsync(options: EpopAsyncOptions): DynamicModule;
    constructor(gate: EpopGate, host: HttpAdapterHost, discovery: DiscoveryService);
    /** Nest calls this before it adds the routes. */
    configure(): void;
    /** Nest calls this at start-up. It builds every guard, so that an invalid rule throws here. */
    onModuleInit(): void;
    /** Nest calls this once GraphQL has built its schemas, and before the application listens. */
    onApplicationBootstrap(): void;
}
