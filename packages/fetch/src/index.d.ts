import { type AdapterOptions, type Auth, type AuthSource, type Rule, type Verifier } from '@epop/core';
export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core';
/** A function that takes a `Request`, and then whatever else the runtime passes. */
export type Handler<Req, Rest extends unknown[], Res> = (request: Req, ...rest: Rest) => Res;
/** A rule that lets no request through without a caller. */
export type RequiredRule<Req = Request> = Rule<Req> & {
    optional?: false;
    except?: undefined;
};
/** Wraps a handler in a guard. The handler receives the caller after the request, and then the runtime's arguments. */
export interface Protect {
    <Req extends Request, Rest extends unknown[], Res>(handler: (request: Req, auth: Auth, ...rest: Rest) => Res): Handler<Req, Rest, Promise<Awaited<Res> | Response>>;
    <Req extends Request, Rest extends unknown[], Res>(rule: RequiredRule<Req>, handler: (request: Req, auth: Auth, ...rest: Rest) => Res): Handler<Req, Rest, Promise<Awaited<Res> | Response>>;
    <Req extends Request, Rest extends unknown[], Res>(rule: Rule<Req>, handler: (request: Req, auth: Auth | undefined, ...rest: Rest) => Res): Handler<Req, Rest, Promise<Awaited<Res> | Response>>;
}
/** What `createAuth` returns. */
export interface FetchAuth {
    /** Wraps a handler in a guard. The handler's `auth` is set unless the rule is `optional` or has `except`. */
    protect: Protect;
    /** `protect` for Next.js middleware. A handler's own guard still makes every check, and sees no replay. */
    middleware: Protect;
    /** Wraps a handler, reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
    observe<Req extends Request, Rest extends unknown[], Res>(...args: [handler: Handler<Req, Rest, Res>] | [rule: Rule<Req>, handler: Handler<Req, Rest, Res>]): Handler<Req, Rest, Promise<Awaited<Res>>>;
    /** Serves `/.well-known/oauth-protected-resource`. Other requests go to `handler`, or get a 404. */
    metadata<Req extends Request, Rest extends unknown[] = [], Res = Response>(handler?: Handler<Req, Rest, Res>): Handler<Req, Rest, Res | Response>;
    /** The verifier that the guards use. */
    verifier: Verifier;
}
/**
 * Creates guards for `(Request) => Response` handlers, as Next.js, Bun and Deno take them. With `forwardErrors`,
 * a guarded handler rejects with an `AuthError`.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * export const GET = auth.protect({ scope: 'orders:read' }, (request, caller) => Response.json(caller.payload))
 */
export declare function createAuth(source: AuthSource, options?: AdapterOptions): FetchAuth;
