import {
  type AdapterOptions,
  type Auth,
  AuthError,
  type AuthSource,
  type Reply,
  type Rule,
  type Verifier,
} from '@epop/core'
import { messageOf, OBSERVER_TIMEOUT, printable, withTimeout } from '@epop/core/internal/util'
import type { Context, Env, MiddlewareHandler } from 'hono'
import { HTTPException } from 'hono/http-exception'
import type { ContentfulStatusCode } from 'hono/utils/http-status'
import { eagerAdapter, lazyAdapter } from './adapter.ts'

export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core'

declare module 'hono' {
  interface ContextVariableMap {
    /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
    auth: Auth | undefined
  }
}

/** What `createAuth` returns. */
export interface HonoAuth {
  /** Guards the handlers after it. The handler finds the caller in `c.get('auth')`. */
  protect(rule?: Rule<Context>): MiddlewareHandler
  /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
  observe(rule?: Rule<Context>): MiddlewareHandler
  /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
  metadata(): MiddlewareHandler
  /** The verifier that the guards use. If a function supplies the options, it exists only after the first request. */
  verifier: Verifier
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
// biome-ignore lint/suspicious/noExplicitAny: Hono's own default, which leaves `c.env` open
export function createAuth<E extends Env = any>(
  source: AuthSource | ((c: Context<E>) => AuthSource | Promise<AuthSource>),
  options?: AdapterOptions,
): HonoAuth {
  const { adapter, whenReady } =
    typeof source === 'function' ? lazyAdapter(source, options) : eagerAdapter(source, options)
  return {
    get verifier() {
      return adapter().verifier
    },

    protect(...args) {
      if (args.length > 1) throwNotCalled('protect')
      const guardFor = whenReady((ready) => ready.guard(...args))
      return async function protect(c, next) {
        const result = await (await guardFor(c))(c)
        if (!result.ok) {
          const res = send(c, result)
          if (!adapter().forwardErrors) return res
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

    observe(...args) {
      if (args.length > 1) throwNotCalled('observe')
      const observerFor = whenReady((ready) => ready.observer(...args))
      return async function observe(c, next) {
        const found = observerFor(c)
        const observer =
          found instanceof Promise ? await withTimeout(OBSERVER_TIMEOUT, found).catch(logFailure) : found
        await observer?.(c)
        await next()
      }
    },

    metadata(...args) {
      if (args.length > 0) throwNotCalled('metadata')
      const metadataHandlerFor = whenReady((ready) => ready.metadata())
      return async function metadata(c, next) {
        const reply = (await metadataHandlerFor(c))(c)
        return reply ? send(c, reply) : next()
      }
    },
  }
}

/** Core has the same check, but it would not run until the first request if a function supplies the options. */
function throwNotCalled(name: string): never {
  throw new TypeError(`epop: "${name}" must be called: use auth.${name}(), not auth.${name}`)
}

/** If the function that supplies the options fails, there is no `onEvent` to report it to. */
function logFailure(error: unknown): undefined {
  console.error(`epop: cannot observe: ${printable(messageOf(error))}`)
}

function setHeaders(c: Context, headers: Reply['headers']): void {
  // Hono carries the headers of `c.res` over to whatever Response a handler returns.
  for (const [name, value] of Object.entries(headers)) c.res.headers.set(name, value)
}

function send(c: Context, { status, headers, body }: Reply): Response {
  setHeaders(c, headers)
  return c.body(body, status as ContentfulStatusCode)
}
