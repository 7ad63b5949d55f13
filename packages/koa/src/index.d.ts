import { type AdapterOptions, type Auth, type AuthSource, type Rule, type Verifier } from '@epop/core';
import type { Context, Middleware } from 'koa';
export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core';
/** Part of Koa's default state. With a state type of your own, write `new Koa<MyState & AuthState>()`. */
export interface AuthState {
    /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
    auth?: Auth;
}
declare module 'koa' {
    interface DefaultState extends AuthState {
    }
}
/** What `createAuth` returns. */
export interface KoaAuth {
    /** Guards the middleware after it. The handler finds the caller in `ctx.state.auth`. */
    protect(rule?: Rule<Context>): Middleware;
    /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
    observe(rule?: Rule<Context>): Middleware;
    /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
    metadata(): Middleware;
    /** Lets a guard with `bind.body` follow a body parser. Mount it before the parser. It keeps no body. */
    hashBodies(): Middleware;
    /** The verifier that the guards use. Call it yourself outside a route. */
    verifier: Verifier;
}
/**
 * Creates guards for Koa 2 and 3.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * router.get('/orders', auth.protect({ scope: 'orders:read' }), (ctx) => {
 *   ctx.body = ctx.state.auth?.payload
 * })
 */
export declare function createAuth(source: AuthSource, options?: AdapterOptions): KoaAuth;
