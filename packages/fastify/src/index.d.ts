import { type AdapterOptions, type Auth, type AuthSource, type Rule, type Verifier } from '@epop/core';
import type { FastifyRequest, RawServerBase, RouteGenericInterface } from 'fastify';
export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core';
declare module 'fastify' {
    interface FastifyRequest {
        /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
        auth?: Auth;
    }
}
/** An `onRequest`, `preValidation` or `preHandler` hook. It leaves a route's own types as they are. */
export type Hook = (request: object, reply: object, done: (error?: Error) => void) => void;
/** What `createAuth` returns. */
export interface FastifyAuth {
    /** A hook that guards a route or a plugin. The handler finds the caller in `request.auth`. */
    protect<Route extends RouteGenericInterface = RouteGenericInterface>(rule?: Rule<FastifyRequest<Route, RawServerBase>>): Hook;
    /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
    observe<Route extends RouteGenericInterface = RouteGenericInterface>(rule?: Rule<FastifyRequest<Route, RawServerBase>>): Hook;
    /** An `onRequest` hook that serves `/.well-known/oauth-protected-resource`. Add it to the root, first. */
    metadata(): Hook;
    /** An `onRequest` hook that lets a guard with `bind.body` run after Fastify has parsed the body. It keeps no body. */
    hashBodies(): Hook;
    /** The verifier that the guards use. Call it yourself outside a route. */
    verifier: Verifier;
}
/**
 * Creates guards for Fastify 5.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * app.get('/orders', { onRequest: auth.protect({ scope: 'orders:read' }) }, (request) => request.auth?.payload)
 */
export declare function createAuth(source: AuthSource, options?: AdapterOptions): FastifyAuth;
