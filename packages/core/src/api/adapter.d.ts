import type { HttpRequest } from '../http/request.ts';
import type { Auth } from '../model/auth.ts';
import type { Reply, Result } from '../model/result.ts';
import type { Rule } from '../rule/rule.ts';
import type { VerifierOptions } from './options.ts';
import type { Verifier } from './verifier-types.ts';
export interface AdapterOptions {
    /** Passes each refusal to the framework's error handler as an `AuthError`, instead of sending the response. */
    forwardErrors?: boolean;
}
/** What `createAuth` takes: options, or a verifier to share. */
export type AuthSource = (VerifierOptions & AdapterOptions) | Verifier;
/** How to read a framework's request object. */
export interface Framework<Native> {
    toRequest(native: Native): HttpRequest;
    /** Returns a header that has already been set on the response. */
    responseHeader(native: Native, name: string): unknown;
}
/** The framework-independent part of a `createAuth` function. */
export interface Adapter<Native> {
    verifier: Verifier;
    forwardErrors: boolean;
    /**
     * Builds a guard. Pass on all of `protect`'s arguments: extra ones show that the app wrote `auth.protect`
     * for `auth.protect()`.
     */
    guard(rule?: Rule<Native>, ...surplus: unknown[]): (native: Native) => Promise<Result<Auth | undefined>>;
    /**
     * Builds the metadata handler, which returns `undefined` for other requests. After this call, challenges
     * include the metadata's URL.
     */
    metadata(...surplus: unknown[]): (native: Native) => Reply | undefined;
}
/** What `createAdapter` returns. */
export interface ObservingAdapter<Native> extends Adapter<Native> {
    /**
     * Builds an observer, which emits an `observed` event for what `guard(rule)` would do. Its promise never rejects,
     * and resolves within 100 ms. Pass on all of `observe`'s arguments.
     */
    observer(rule?: Rule<Native>, ...surplus: unknown[]): (native: Native) => Promise<void>;
    /**
     * Builds a guard for middleware that cannot hand its result to later guards, as in Next.js. It spends each proof
     * under a key of its own, so a proof passes once here and once at a `guard`, and neither relies on the other.
     */
    middlewareGuard(rule?: Rule<Native>): (native: Native) => Promise<Result<Auth | undefined>>;
}
/**
 * Creates the core of an adapter for a framework. Guards that receive the same request object verify it only once.
 *
 * @example
 * const adapter = createAdapter<Context>({ toRequest: (c) => c.request, responseHeader: () => null }, options)
 * const result = await adapter.guard({ scope: 'orders:read' })(context)
 */
export declare function createAdapter<Native extends object>(framework: Framework<Native>, source: AuthSource, options?: AdapterOptions): ObservingAdapter<Native>;
