import { type AdapterOptions, type Auth, type AuthSource, type Rule, type Verifier } from '@epop/core';
import type { NextFunction, Request, Response } from 'express';
export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core';
declare global {
    namespace Express {
        interface Request {
            /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
            auth?: Auth;
        }
    }
}
/** An Express middleware. It is generic, so that the handlers after it keep their own request types. */
export type Middleware = <Params, ResBody, ReqBody, Query>(req: Request<Params, ResBody, ReqBody, Query>, res: Response<ResBody>, next: NextFunction) => void;
/** What `createAuth` returns. */
export interface ExpressAuth {
    /** Guards a route or a router. The handler finds the caller in `req.auth`, or with `authOf(req)`. */
    protect<Params = Record<string, string>>(rule?: Rule<Request<Params>>): Middleware;
    /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
    observe<Params = Record<string, string>>(rule?: Rule<Request<Params>>): Middleware;
    /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
    metadata(): Middleware;
    /** Lets a guard with `bind.body` follow a body parser. Mount it before the parser. It keeps no body. */
    hashBodies(): Middleware;
    /** The verifier that the guards use. Call it yourself outside a route. */
    verifier: Verifier;
}
/**
 * Creates guards for Express 4 and 5.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * app.get('/orders', auth.protect({ scope: 'orders:read' }), (req, res) => res.json(req.auth?.payload))
 */
export declare function createAuth(source: AuthSource, options?: AdapterOptions): ExpressAuth;
/**
 * The caller that a guard verified, or `undefined` if none did. Use it in place of `req.auth` where another
 * package also sets or types that property, as express-jwt and the MCP SDK do.
 *
 * @example
 * app.get('/me', auth.protect(), (req, res) => res.json({ user: authOf(req)?.payload.sub }))
 */
export declare function authOf(req: Pick<Request, 'method' | 'originalUrl'>): Auth | undefined;
