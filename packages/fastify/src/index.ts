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
import type { FastifyReply, FastifyRequest, RawServerBase, RouteGenericInterface } from 'fastify'

export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core'

declare module 'fastify' {
  interface FastifyRequest {
    /** The verified caller. It is unset before a guard has run, and on an `optional` route without a credential. */
    auth?: Auth
  }
}

/** An `onRequest`, `preValidation` or `preHandler` hook. It leaves a route's own types as they are. */
export type Hook = (request: object, reply: object, done: (error?: Error) => void) => void

/** What `createAuth` returns. */
export interface FastifyAuth {
  /** A hook that guards a route or a plugin. The handler finds the caller in `request.auth`. */
  protect<Route extends RouteGenericInterface = RouteGenericInterface>(
    rule?: Rule<FastifyRequest<Route, RawServerBase>>,
  ): Hook
  /** Reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
  observe<Route extends RouteGenericInterface = RouteGenericInterface>(
    rule?: Rule<FastifyRequest<Route, RawServerBase>>,
  ): Hook
  /** An `onRequest` hook that serves `/.well-known/oauth-protected-resource`. Add it to the root, first. */
  metadata(): Hook
  /** An `onRequest` hook that lets a guard with `bind.body` run after Fastify has parsed the body. It keeps no body. */
  hashBodies(): Hook
  /** The verifier that the guards use. Call it yourself outside a route. */
  verifier: Verifier
}

// A Fastify request has no reference to its reply.
const replies = attachment<object, FastifyReply>()

const fastify: Framework<FastifyRequest> = {
  toRequest: fromFramework,
  responseHeader: (request, name) => replies.get(request)?.getHeader(name),
}

/**
 * Creates guards for Fastify 5.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * app.get('/orders', { onRequest: auth.protect({ scope: 'orders:read' }) }, (request) => request.auth?.payload)
 */
export function createAuth(source: AuthSource, options?: AdapterOptions): FastifyAuth {
  const adapter = createAdapter(fastify, source, options)
  return {
    verifier: adapter.verifier,

    protect(...args) {
      const guard = adapter.guard(...(args as [Rule<FastifyRequest>]))
      // This must not be async: Fastify runs the handler if the client disconnects while an async hook sends its
      // refusal.
      return function protect(request: FastifyRequest, reply: FastifyReply, done) {
        // Without this check, `await protect(request, reply)` would return at once and accept every request.
        if (typeof done !== 'function')
          throw new TypeError('epop: "protect" must be an onRequest, preValidation or preHandler hook')
        if (Number.parseInt(request.server.version, 10) < 5)
          throw new Error('epop: Fastify 5 or later is needed')
        replies.set(request, reply)
        guard(request)
          .then((result) => {
            if (!result.ok) return adapter.forwardErrors ? done(new AuthError(result)) : send(reply, result)
            if (result.auth) request.auth = result.auth
            reply.headers(result.headers)
            done()
          })
          // `done` would continue for a falsy value, so it must get an Error.
          .catch((error) =>
            done(error instanceof Error ? error : new Error('A rule threw', { cause: error })),
          )
      } as Hook
    },

    observe(...args) {
      const observer = adapter.observer(...(args as [Rule<FastifyRequest>]))
      return function observe(request: FastifyRequest, _reply: FastifyReply, done) {
        if (typeof done !== 'function')
          throw new TypeError('epop: "observe" must be an onRequest, preValidation or preHandler hook')
        observer(request)
          .then(() => done())
          .catch(done)
      } as Hook
    },

    hashBodies(...args) {
      if (args.length > 0)
        option.wrong('hashBodies', 'must be called: use auth.hashBodies(), not auth.hashBodies')
      return function hashBodies(request: FastifyRequest, _reply, done) {
        hashWhileRead(request.raw)
        done()
      } as Hook
    },

    metadata(...args) {
      const replyTo = adapter.metadata(...args)
      return function metadata(request: FastifyRequest, reply: FastifyReply, done) {
        const document = replyTo(request)
        if (document) send(reply, document)
        else done()
      } as Hook
    },
  }
}

function send(reply: FastifyReply, { status, headers, body }: Reply): void {
  reply.code(status).headers(headers).send(body)
}
