import {
  type AdapterOptions,
  type Auth,
  AuthError,
  type AuthSource,
  createAdapter,
  type Framework,
  type Reply,
  type Rule,
  type Verifier,
} from '@epop/core'
import { option } from '@epop/core/internal/options'
import { attachment } from '@epop/core/internal/util'
import { fromFramework, hashWhileRead } from '@epop/core/internal/wire'
import type { NextFunction, Request, Response } from 'express'

export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core'

declare global {
  namespace Express {
    interface Request {
      /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
      auth?: Auth
    }
  }
}

/** An Express middleware. It is generic, so that the handlers after it keep their own request types. */
export type Middleware = <Params, ResBody, ReqBody, Query>(
  req: Request<Params, ResBody, ReqBody, Query>,
  res: Response<ResBody>,
  next: NextFunction,
) => void

/** What `createAuth` returns. */
export interface ExpressAuth {
  /** Guards a route or a router. The handler finds the caller in `req.auth`, or with `authOf(req)`. */
  protect<Params = Record<string, string>>(rule?: Rule<Request<Params>>): Middleware
  /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
  observe<Params = Record<string, string>>(rule?: Rule<Request<Params>>): Middleware
  /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
  metadata(): Middleware
  /** Lets a guard with `bind.body` follow a body parser. Mount it before the parser. It keeps no body. */
  hashBodies(): Middleware
  /** The verifier that the guards use. Call it yourself outside a route. */
  verifier: Verifier
}

const callers = attachment<object, Auth>()

const express: Framework<Request> = {
  toRequest: fromFramework,
  responseHeader: (req, name) => req.res?.getHeader(name),
}

/**
 * Creates guards for Express 4 and 5.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * app.get('/orders', auth.protect({ scope: 'orders:read' }), (req, res) => res.json(req.auth?.payload))
 */
export function createAuth(source: AuthSource, options?: AdapterOptions): ExpressAuth {
  const adapter = createAdapter(express, source, options)
  return {
    verifier: adapter.verifier,

    protect(...args) {
      const guard = adapter.guard(...(args as [Rule<Request>]))
      return function protect(req, res, next) {
        guard(req as Request)
          .then((result) => {
            if (!result.ok) return adapter.forwardErrors ? next(new AuthError(result)) : send(res, result)
            if (result.auth) {
              callers.set(req, result.auth)
              req.auth = result.auth
            }
            res.set(result.headers)
            next()
          })
          // `next` would continue for a falsy value or for 'route', so it must get an Error.
          .catch((error) =>
            next(error instanceof Error ? error : new Error('A rule threw', { cause: error })),
          )
      }
    },

    observe(...args) {
      const observer = adapter.observer(...(args as [Rule<Request>]))
      return function observe(req, _res, next) {
        observer(req as Request)
          .then(() => next())
          .catch(next)
      }
    },

    hashBodies(...args) {
      if (args.length > 0)
        option.wrong('hashBodies', 'must be called: use auth.hashBodies(), not auth.hashBodies')
      return function hashBodies(req, _res, next) {
        hashWhileRead(req)
        next()
      }
    },

    metadata(...args) {
      const replyTo = adapter.metadata(...args)
      return function metadata(req, res, next) {
        const reply = replyTo(req as Request)
        if (reply) send(res, reply)
        else next()
      }
    },
  }
}

/**
 * The caller that a guard verified, or `undefined` if none did. Use it in place of `req.auth` where another
 * package also sets or types that property, as express-jwt and the MCP SDK do.
 *
 * @example
 * app.get('/me', auth.protect(), (req, res) => res.json({ user: authOf(req)?.payload.sub }))
 */
export function authOf(req: Pick<Request, 'method' | 'originalUrl'>): Auth | undefined {
  return callers.get(req)
}

function send(res: Response, { status, headers, body }: Reply): void {
  res.status(status).set(headers).end(body)
}
