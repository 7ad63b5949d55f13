import type { Rctx } from '@epop/core';
import { type BindSettings } from '../bind.ts';
import type { Send } from './options.ts';
export interface OutgoingRequest {
    url: URL;
    method: string;
    headers: Headers;
    body: BodyInit | null;
    /** False if the body is a stream, which can only be sent once. */
    canResend: boolean;
    /** Set once a redirect leaves the origin. No later request is signed, even if a redirect leads back. */
    hasLeftOrigin?: boolean;
    rctx?: Rctx;
    bind?: BindSettings;
    /** The caller's other `fetch` options. */
    init: RequestInit;
}
export declare function toOutgoingRequest(input: RequestInfo | URL, init: RequestInit): Promise<OutgoingRequest>;
/** Sends a request without retrying or following redirects. */
export declare function sendOnce({ url, method, body, init }: OutgoingRequest, headers: Headers, send: Send): Promise<Response>;
/** Releases a body that will not be read. */
export declare function cancelBody({ body }: Body): void;
export declare function isRedirect(response: Response): boolean;
/** Returns the request that a redirect leads to, following the Fetch standard's HTTP-redirect fetch. */
export declare function redirectedRequest(request: OutgoingRequest, { status, headers: responseHeaders }: Response): OutgoingRequest;
