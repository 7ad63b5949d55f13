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
import { fromFramework, hashWhileRead } from '@epop/core/internal/wire'
import type { Context, Middleware } from 'koa'

export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core'

/** Part of Koa's default state. With a state type of your own, write `new Koa<MyState & AuthState>()`. */
export interface AuthState {
  /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
  auth?: Auth
}

declare module 'koa' {
  interface DefaultState extends AuthState {}
}

/** What `createAuth` returns. */
export interface KoaAuth {
  /** Guards the middleware after it. The handler finds the caller in `ctx.state.auth`. */
  protect(rule?: Rule<Context>): Middleware
  /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
  observe(rule?: Rule<Context>): Middleware
  /** Serves `/.well-known/oauth-protected-resource`. Mount it on the app, before any guard. */
  metadata(): Middleware
  /** Lets a guard with `bind.body` follow a body parser. Mount it before the parser. It keeps no body. */
  hashBodies(): Middleware
  /** The verifier that the guards use. Call it yourself outside a route. */
  verifier: Verifier
}

const koa: Framework<Context> = {
  toRequest: fromFramework,
  responseHeader: (ctx, name) => ctx.res.getHeader(name),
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
export function createAuth(source: AuthSource, options?: AdapterOptions): KoaAuth {
  const adapter = createAdapter(koa, source, options)
  return {
    verifier: adapter.verifier,

    protect(...args) {
      const guard = adapter.guard(...args)
      return async function protect(ctx, next) {
        const result = await guard(ctx)
        if (!result.ok && adapter.forwardErrors) throw new AuthError(result)
        if (!result.ok) return send(ctx, result)
        if (result.auth) ctx.state.auth = result.auth
        ctx.set(result.headers)
        await next()
      }
    },

    observe(...args) {
      const observer = adapter.observer(...args)
      return async function observe(ctx, next) {
        await observer(ctx)
        await next()
      }
    },

    hashBodies(...args) {
      if (args.length > 0)
        option.wrong('hashBodies', 'must be called: use auth.hashBodies(), not auth.hashBodies')
      return function hashBodies(ctx, next) {
        hashWhileRead(ctx.req)
        return next()
      }
    },

    metadata(...args) {
      const replyTo = adapter.metadata(...args)
      return function metadata(ctx, next) {
        const reply = replyTo(ctx)
        return reply ? send(ctx, reply) : next()
      }
    },
  }
}

function send(ctx: Context, { status, headers, body }: Reply): void {
  ctx.status = status
  ctx.set(headers)
  ctx.body = body
}
