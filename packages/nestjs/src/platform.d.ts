import type { Adapter, Auth, Framework } from '@epop/core';
import { type Attachment } from '@epop/core/internal/util';
import type { ExecutionContext } from '@nestjs/common';
import type { AbstractHttpAdapter } from '@nestjs/core';
/**
 * The request members that a rule's functions receive on both platforms. For others, name the platform's own type:
 * `@Protect<Request>(…)`.
 */
export interface NestRequest {
    method: string;
    originalUrl: string;
    protocol: string;
    host: string;
    headers: Record<string, string | string[] | undefined>;
    params: Record<string, string | undefined>;
    /** The verified caller. It is unset under `@Public()`, and under `optional` when there is no credential. */
    auth?: Auth;
}
/**
 * The verified caller of each request. `@Caller()` does not read `request.auth`, because other packages write that
 * too.
 */
export declare const callers: Attachment<NestRequest, Auth>;
export declare const nest: Framework<NestRequest>;
/** Returns the HTTP request of a handler's call. A gateway, a microservice or a subscription has none. */
export declare function requestOf(context: ExecutionContext): NestRequest | undefined;
/** Whether the response to this request has been sent. */
export declare function isAnswered(request: NestRequest): boolean;
/** Whether the request's connection has changed to another protocol, as after a WebSocket handshake. */
export declare function isUpgraded(request: NestRequest): boolean;
export declare function setHeaders(http: AbstractHttpAdapter, request: NestRequest, headers: object): void;
/**
 * Records each request's response and serves the metadata. It bypasses Nest's middleware, which would add the
 * global prefix.
 */
export declare function mount(http: AbstractHttpAdapter, adapter: Adapter<NestRequest>): void;
