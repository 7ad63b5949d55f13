import type { Scheme } from './auth.ts';
import type { WaitUntil } from './awaitable.ts';
import type { Actx, Rctx } from './proof.ts';
import type { Resource } from './resource.ts';
import type { TokenUse } from './token.ts';
/**
 * Return this from an `rctx.id` function for a request that is not meant to have an id. The envelope must then
 * have no id either. Returning `undefined` refuses the request instead.
 *
 * @example
 * auth.protect({ rctx: { id: (req) => (req.method === 'GET' ? NO_ID : req.get('idempotency-key')) } })
 */
export declare const NO_ID: unique symbol;
/** The credential as the transport received it. Its members have not been checked yet, not even for their types. */
export interface Credential {
    scheme: Scheme;
    /** The envelope, or the DPoP proof. */
    proof?: unknown;
    /** The access token, unless it travels in an envelope. */
    token?: unknown;
}
/** The resource and operation that the caller requests, in one form for every transport. */
export interface Target {
    resources: readonly Resource[];
    query: string;
    method: string | undefined;
    id?: string | typeof NO_ID;
    actx?: Actx;
    /** Looks up a header. It is set for HTTP requests only. */
    header?: NonNullable<TokenUse['http']>['header'];
    /** Node's list of header names and values. */
    rawHeaders?: readonly string[];
    /** What holds an HTTP request's body. */
    bodySource?: object;
    waitUntil?: WaitUntil;
    /** Whether this is a WebSocket handshake. */
    isUpgrade?: boolean;
    /** Whether a gateway has decoded the path. */
    decodedPaths?: boolean;
    /** Identifies the connection, because a single-use token is valid on one connection only. */
    session?: object;
    /** The argument that the rule's functions receive. */
    request: unknown;
}
/** The values that a proof must match. */
export interface Expected {
    /** The proof may name any one of these. */
    resources: readonly Resource[];
    method: string | undefined;
    /** `null` means that the request has no id, so that the proof may name none. */
    id: string | null | undefined;
    actx: Actx | undefined;
    required: readonly (keyof Rctx)[];
    requireQuery: boolean;
    /** Whether this is a WebSocket handshake, whose client knows the resource as `wss://…`. */
    isUpgrade?: boolean;
    /** Whether a gateway has decoded the path, so that `%40` and `@` compare equal. */
    decodedPaths?: boolean;
}
