import {
  type AdapterOptions,
  type Auth,
  AuthError,
  type AuthSource,
  createAdapter,
  type HttpRequest,
  type Result,
  type Rule,
  type StrictRule,
  type Verifier,
} from '@epop/core'
import { option } from '@epop/core/internal/options'
import { readHead, readRequest } from './request.ts'
import { toResponse, withHeaders } from './response.ts'

export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core'

/** A function that takes a `Request`, and then whatever else the runtime passes. */
export type Handler<Req, Rest extends unknown[], Res> = (request: Req, ...rest: Rest) => Res

/** Wraps a handler in a guard. The handler receives the caller after the request, and then the runtime's arguments. */
export interface Protect {
  <Req extends Request, Rest extends unknown[], Res>(
    handler: (request: Req, auth: Auth, ...rest: Rest) => Res,
  ): Handler<Req, Rest, Promise<Awaited<Res> | Response>>
  <Req extends Request, Rest extends unknown[], Res>(
    rule: StrictRule<Req>,
    handler: (request: Req, auth: Auth, ...rest: Rest) => Res,
  ): Handler<Req, Rest, Promise<Awaited<Res> | Response>>
  <Req extends Request, Rest extends unknown[], Res>(
    rule: Rule<Req>,
    handler: (request: Req, auth: Auth | undefined, ...rest: Rest) => Res,
  ): Handler<Req, Rest, Promise<Awaited<Res> | Response>>
}

/** What `createAuth` returns. */
export interface FetchAuth {
  /** Wraps a handler in a guard. The handler's `auth` is set unless the rule is `optional` or has `except`. */
  protect: Protect
  /** `protect` for Next.js middleware. A handler's own guard still makes every check, and sees no replay. */
  middleware: Protect
  /** Wraps a handler, reports what `protect(rule)` would do as an `observed` event, and changes nothing. */
  observe<Req extends Request, Rest extends unknown[], Res>(
    ...args: [handler: Handler<Req, Rest, Res>] | [rule: Rule<Req>, handler: Handler<Req, Rest, Res>]
  ): Handler<Req, Rest, Promise<Awaited<Res>>>
  /** Serves `/.well-known/oauth-protected-resource`. Other requests go to `handler`, or get a 404. */
  metadata<Req extends Request, Rest extends unknown[] = [], Res = Response>(
    handler?: Handler<Req, Rest, Res>,
  ): Handler<Req, Rest, Res | Response>
  /** The verifier that the guards use. */
  verifier: Verifier
}

type AnyHandler = Handler<Request, unknown[], unknown>
type Guard = (request: Request) => Promise<Result<Auth | undefined>>

/**
 * Creates guards for `(Request) => Response` handlers, as Next.js, Bun and Deno take them. With `forwardErrors`,
 * a guarded handler rejects with an `AuthError`.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl: 'https://api.example.com', strictTokens: true })
 * export const GET = auth.protect({ scope: 'orders:read' }, (request, caller) => Response.json(caller.payload))
 */
export function createAuth(source: AuthSource, options?: AdapterOptions): FetchAuth {
  const requests = new WeakMap<Request, HttpRequest>()
  const adapter = createAdapter<Request>(
    { toRequest: (request) => requests.get(request) ?? readHead(request), responseHeader: () => undefined },
    source,
    options,
  )

  function guarded(guard: Guard, handler: AnyHandler): AnyHandler {
    return async (request, ...rest) => {
      requests.set(request, await readRequest(request, rest))
      const result = await guard(request)
      if (result.ok) return withHeaders(await handler(request, result.auth, ...rest), result.headers)
      if (adapter.forwardErrors) throw new AuthError(result)
      return toResponse(result)
    }
  }

  return {
    verifier: adapter.verifier,

    protect(...args: unknown[]) {
      const [rule, handler] = parseArguments('protect', args)
      return guarded(adapter.guard(rule), handler)
    },

    middleware(...args: unknown[]) {
      const [rule, handler] = parseArguments('middleware', args)
      return guarded(adapter.middlewareGuard(rule), handler)
    },

    observe(...args: unknown[]) {
      const [rule, handler] = parseArguments('observe', args)
      const observer = adapter.observer(rule)
      return async (request: Request, ...rest: unknown[]) => {
        // Next.js 14 marks a route as dynamic by throwing when its request is read. The observer would catch that.
        requests.set(request, await readRequest(request, rest))
        await observer(request)
        return handler(request, ...rest)
      }
    },

    metadata(handler: AnyHandler = () => new Response(null, { status: 404 })) {
      if (typeof handler !== 'function')
        option.wrong('metadata', 'must be called: use auth.metadata() or auth.metadata(handler)')
      const metadataReply = adapter.metadata()
      return (request: Request, ...rest: unknown[]) => {
        const reply = metadataReply(request)
        return reply ? toResponse(reply) : handler(request, ...rest)
      }
    },
  } as FetchAuth
}

function parseArguments(name: string, args: unknown[]): [Rule<Request> | undefined, AnyHandler] {
  const [rule, handler, ...surplus] = args.length === 1 ? [undefined, ...args] : args
  if (typeof handler !== 'function' || surplus.length > 0)
    option.wrong(name, `must wrap a handler: use auth.${name}(handler) or auth.${name}(rule, handler)`)
  return [rule as Rule<Request> | undefined, handler as AnyHandler]
}
