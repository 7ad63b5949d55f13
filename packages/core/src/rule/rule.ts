import type { Auth, Scheme } from '../model/auth.ts'
import type { Awaitable } from '../model/awaitable.ts'
import type { Actx } from '../model/context.ts'
import type { Rctx } from '../model/proof.ts'
import type { NO_ID } from '../model/target.ts'

/** A value, or a function that finds it in the request. A function that finds nothing, or throws, refuses. */
export type FromRequest<Request, Value> = Value | ((request: Request) => Awaitable<Value | null | undefined>)

/** What an envelope must be made for. A member that is present is always checked. */
export interface RctxRule<Request> {
  /** Members that must be present. Default: `res` and `method`, and `id` when one is expected. */
  require?: readonly (keyof Rctx)[]
  /** Default: this request's URL. */
  res?: FromRequest<Request, string>
  /** Default: this request's method. */
  method?: FromRequest<Request, string>
  id?: FromRequest<Request, string | typeof NO_ID>
  /** `res` must carry this request's query too. */
  query?: 'require'
}

/**
 * What one route demands. A rule cannot widen the verifier's schemes or `maxAge`.
 *
 * @example
 * auth.protect({ scope: 'payments:write', schemes: ['EPOP'], maxAge: 10 })
 */
export interface Rule<Request = unknown> {
  /** Scopes that the token must all have. A function may return `[]` for none. */
  scope?: FromRequest<Request, string | readonly string[]>
  /** Scopes of which the token must have one. */
  anyScope?: string | readonly string[]
  /** Makes this route a resource of its own (RFC 9728): its URL, which the token's `aud` must hold. */
  resource?: string
  /** Asks the issuer whether the token is still live, whatever is cached. */
  introspect?: boolean
  rctx?: RctxRule<Request>
  /** The context that a generic DPoP proof must carry. */
  actx?: FromRequest<Request, Actx>
  /** Some of the verifier's schemes. Default: those that can bind all that this rule binds. */
  schemes?: readonly Scheme[]
  /** In seconds; at most the verifier's. */
  maxAge?: number
  /** Demands a cnonce in envelopes. */
  cnonce?: boolean | { required: boolean }
  /** The token's `acr` must be one of these (RFC 9470). */
  acr?: string | readonly string[]
  /** The most seconds since the user logged in, by the token's `auth_time` (RFC 9470). */
  maxAuthAge?: number
  /** Your own check, made last. Anything but `true` gives 403; an exception goes to the error handler. */
  authorize?: (auth: Auth, request: Request) => Awaitable<boolean>
  /** Lets a request with no credential through, with `auth` unset. A bad credential is still refused. */
  optional?: boolean
}
