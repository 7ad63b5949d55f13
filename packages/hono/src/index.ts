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
import type { Context, MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'

export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core'

declare module 'hono' {
  interface ContextVariableMap {
    /** The verified caller. Unset before a guard, and under `optional` without a credential. */
    auth: Auth | undefined
  }
}

export interface HonoAuth {
  /** Guards what follows it. The handler finds the caller in `c.get('auth')`. */
  protect(rule?: Rule<Context>): MiddlewareHandler
  /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
  metadata(): MiddlewareHandler
  verifier: Verifier
}

const hono: Framework<Context> = {
  toRequest: ({ req, env }) => ({
    method: req.method,
    url: req.url,
    headers: req.raw.headers,
    // Set by @hono/node-server.
    rawHeaders: env?.incoming?.rawHeaders,
  }),
  responseHeader: (c, name) => c.res.headers.get(name),
}

/**
 * Makes guards for Hono. Under `forwardErrors`, `onError` gets an `HTTPException` whose `cause` is
 * the `AuthError`.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com' })
 * app.get('/orders', auth.protect({ scope: 'orders:read' }), (c) => c.json(c.get('auth')?.payload))
 */
export function createAuth(source: AuthSource, options?: AdapterOptions): HonoAuth {
  const adapter = createAdapter(hono, source, options)
  return {
    verifier: adapter.verifier,

    protect(...args) {
      const guard = adapter.guard(...args)
      return async function protect(c, next) {
        const result = await guard(c)
        if (!result.ok) {
          const res = send(c, result)
          if (!adapter.forwardErrors) return res
          const cause = new AuthError(result)
          throw new HTTPException(result.status as ContentfulStatusCode, {
            res,
            cause,
            message: cause.message,
          })
        }
        if (result.auth) c.set('auth', result.auth)
        setHeaders(c, result.headers)
        await next()
      }
    },

    metadata(...args) {
      const replyTo = adapter.metadata(...args)
      return async function metadata(c, next) {
        const reply = replyTo(c)
        return reply ? send(c, reply) : next()
      }
    },
  }
}

function setHeaders(c: Context, headers: Reply['headers']): void {
  // Hono carries the headers of `c.res` over to whatever Response a handler returns.
  for (const [name, value] of Object.entries(headers)) c.res.headers.set(name, value)
}

function send(c: Context, { status, headers, body }: Reply): Response {
  setHeaders(c, headers)
  return c.body(body, status as ContentfulStatusCode)
}
