import type { Auth, Scheme } from '../model/auth.ts';
import type { Awaitable } from '../model/awaitable.ts';
import type { Actx, Rctx } from '../model/proof.ts';
import type { NO_ID } from '../model/target.ts';
import type { BindRule } from './bind.ts';
/**
 * A value, or a function that reads it from the request. If the function returns nothing or throws, the
 * request is refused.
 */
export type FromRequest<Request, Value> = Value | ((request: Request) => Awaitable<Value | null | undefined>);
/** The values that an envelope's `rctx` must match. A member that the envelope contains is always checked. */
export interface RctxRule<Request> {
    /** Members that must be present. Default: `res` and `method`, and `id` when one is expected. */
    require?: readonly (keyof Rctx)[];
    /** Default: this request's URL. */
    res?: FromRequest<Request, string>;
    /** Default: this request's method. */
    method?: FromRequest<Request, string>;
    /** The request's id, such as an idempotency key. Default: the id is not checked. */
    id?: FromRequest<Request, string | typeof NO_ID>;
    /** With `'require'`, the envelope's `res` must include this request's query string. */
    query?: 'require';
}
/** A value that a claim is compared with. The type counts: `1` is not `'1'`. */
export type ClaimValue = string | number | boolean;
/**
 * What a claim must be: exactly a value, `oneOf` several, or an array or space-separated text that `includes` all
 * of the given values as whole members.
 */
export type ClaimCondition = ClaimValue | {
    includes: ClaimValue | readonly ClaimValue[];
} | {
    oneOf: readonly ClaimValue[];
};
/**
 * The requirements of one route. A rule cannot add to the verifier's schemes or raise its `maxAge`.
 *
 * @example
 * auth.protect({ scope: 'payments:write', schemes: ['EPOP'], maxAge: 10 })
 */
export interface Rule<Request = unknown> {
    /** Scopes that the token must all have. A function may return `[]` for none. */
    scope?: FromRequest<Request, string | readonly string[]>;
    /** Scopes of which the token must have one. */
    anyScope?: string | readonly string[];
    /** Conditions that the token's claims must all meet, by name or by a path such as `realm_access.roles`. */
    claims?: Readonly<Record<string, ClaimCondition>>;
    /** Makes this route a separate protected resource (RFC 9728) with this URL. The token's `aud` must contain it. */
    resource?: string;
    /** Introspects the token on every request, without using a cached response. */
    introspect?: boolean;
    /** The URL, method and id that the proof must be made for. */
    rctx?: RctxRule<Request>;
    /** Headers and a body that the proof must cover. It is for HTTP only, and refuses Bearer tokens. */
    bind?: BindRule;
    /** The context that a generic DPoP proof must carry. */
    actx?: FromRequest<Request, Actx>;
    /** The schemes to accept, from among the verifier's. Default: those that can bind everything that this rule binds. */
    schemes?: readonly Scheme[];
    /** How old a proof may be, in seconds. It cannot exceed the verifier's `maxAge`. */
    maxAge?: number;
    /** Requires a cnonce in envelopes. */
    cnonce?: boolean | {
        required: boolean;
    };
    /** The token's `acr` must be one of these (RFC 9470). */
    acr?: string | readonly string[];
    /** The maximum number of seconds since the user logged in, according to the token's `auth_time` (RFC 9470). */
    maxAuthAge?: number;
    /** Your own check, which runs last. Any result but `true` gives 403, and an exception goes to the error handler. */
    authorize?: (auth: Auth, request: Request) => Awaitable<boolean>;
    /** Lets a request with no credential through, with `auth` unset. A bad credential is still refused. */
    optional?: boolean;
    /**
     * Requests that this guard skips, leaving `auth` unset, such as `['GET /health', '/public/*']`. Write the whole
     * path, with any mount prefix. Other guards still apply. It is for HTTP routes only.
     */
    except?: readonly string[];
}
