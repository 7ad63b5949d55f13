import { type CnonceParameters } from '../cnonce.ts';
import type { BoundToken } from '../credentials.ts';
import type { FetchSettings, Scheme } from './options.ts';
import type { OutgoingRequest } from './request.ts';
import { type ResourceServer } from './resource-server.ts';
/** What to sign a request with. Each request has its own copy, so that a concurrent one cannot change its retry. */
export interface SigningParameters {
    server: ResourceServer;
    token: BoundToken;
    /** The scheme that the API has asked for, if any. */
    requestedScheme: Scheme | undefined;
    nonce: string | undefined;
    /** Whether the API has rejected this request's envelope as too long. */
    envelopeWasTooLong?: boolean;
}
/** A request's signed headers, and the values that went into them. A retry only helps if one of those changes. */
export interface SignedRequest extends SigningParameters {
    headers: Headers;
    scheme: Scheme;
    clockOffset: number;
    cnonce?: CnonceParameters;
    /** Zero for DPoP. */
    envelopeLength: number;
}
export declare function signRequest(request: OutgoingRequest, parameters: SigningParameters, settings: FetchSettings): Promise<SignedRequest>;
