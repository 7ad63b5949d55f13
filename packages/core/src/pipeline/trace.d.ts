import type { HttpRequest } from '../http/request.ts';
import type { Scheme } from '../model/auth.ts';
import type { RequestDetails } from '../model/result.ts';
import type { AccessToken } from '../model/token.ts';
/** What the pipeline has learnt about a request, for its event. It is created only if there is a listener. */
export interface Trace {
    startedAt: number;
    /** The application's own object for an HTTP request, which the listener receives. */
    request: object | undefined;
    method: string | undefined;
    url: string | undefined;
    scheme: Scheme | undefined;
    /** Set once the token is verified. */
    token: AccessToken | undefined;
    jkt: string | undefined;
    /** Whether an earlier rule has accepted this credential. */
    wasAccepted: boolean;
}
export declare function startTrace(request?: object, http?: HttpRequest): Trace;
/** Records the caller. Call it only with a verified token, and the key of a verified signature. */
export declare function traceCaller(trace: Trace | undefined, token: AccessToken, jkt?: string): void;
/** The members of an event that say who made the request, and where. Unknown ones are left out. */
export declare function detailsOf(trace: Trace | undefined): RequestDetails;
