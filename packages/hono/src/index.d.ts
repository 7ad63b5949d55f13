import { type AdapterOptions, type Auth, type AuthSource, type Rule, type Verifier } from '@epop/core';
import type { Context, Env, MiddlewareHandler } from 'hono';
export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core';
declare module 'hono' {
    interface ContextVariableMap {
        /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
        auth: Auth | undefined;
    }
}
/** What `createAuth` returns. */
export interface HonoAuth {
    /** Guards the handlers after it. The handler finds the caller in `c.get('auth')`. */
    protect(rule?: Rule<Context>): MiddlewareHandler;
    /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
    observe(rule?: Rule<Context>): MiddlewareHandler;
    /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
    metadata(): MiddlewareHandler;
    /** The verifier that the guards use. If a function supplies the options, it exists only after the first request. */
    verifier: Verifier;
}
/**
 * Creates guards for Hono. With `forwardErrors`, `onError` gets an `HTTPException` whose `cause` is
 * the `AuthError`.
 *
 * @param source The options, a verifier, or a function that builds either from `c.env`. The function is
 *   called at the first request, and its result is kept.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * app.get('/orders', auth.protect({ scope: 'orders:read' }), (c) => c.json(c.get('auth')?.payload))
 */
export declare function createAuth<E extends Env = any>(source: AuthSource | ((c: Context<E>) => AuthSource | Promise<AuthSource>), options?: AdapterOptions): HonoAuth;
