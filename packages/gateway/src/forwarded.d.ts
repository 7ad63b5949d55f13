import type { IncomingHttpHeaders, IncomingMessage } from 'node:http';
/** The client's request, in the form that the verifier reads. */
export interface ForwardedRequest {
    method: string;
    url: string;
    headers: IncomingHttpHeaders;
    rawHeaders: readonly string[];
}
/** Why the gateway cannot trust what the proxy sent. */
export interface ForwardingProblem {
    reason: 'forwarded_header_invalid' | 'identity_header_forged';
    expected: string;
}
/**
 * Takes the method and target from the forwarded headers alone. It never falls back to another header, or to the
 * proxy's own request.
 */
export declare function readForwarded({ headers, rawHeaders, }: IncomingMessage): ForwardedRequest | ForwardingProblem;
/** The request's method, or `undefined` if it asks the service to use another. */
export declare function certainMethod({ method, url, headers }: ForwardedRequest): string | undefined;
