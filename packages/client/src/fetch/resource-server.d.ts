import { Cache, type JsonObject } from '@epop/core/internal/util';
import { ServerHints } from '../server-hints.ts';
import type { FetchSettings, Scheme } from './options.ts';
/** What the client knows about one API. One origin can serve several APIs, each under its own path. */
export declare class ResourceServer {
    #private;
    readonly metadataUrl: string;
    readonly hints: ServerHints;
    /** The scheme that the API last asked for in a challenge. */
    requestedScheme: Scheme | undefined;
    /** The length of the last envelope that the API rejected as too long. */
    rejectedEnvelopeLength: number;
    /** Access tokens that the API rejected right after they were issued, with the time of that rejection. */
    readonly rejectedNewTokens: Cache<number>;
    /** An estimate of the most memory that this object can hold with its current metadata. */
    bytes: number;
    constructor(metadataUrl: string, settings: FetchSettings, onResize: () => void);
    /** Returns the API's RFC 9728 metadata, if it has any. A copy older than `maxAgeMs` is fetched again. */
    metadata(maxAgeMs?: number): Promise<JsonObject | undefined>;
}
/** The APIs that a client has called, by base URL. */
export declare class ResourceServerCache {
    #private;
    constructor(settings: FetchSettings);
    /** Returns the API whose base URL is the longest prefix of this URL, or else the one at the origin's root. */
    forUrl({ origin, pathname }: URL): ResourceServer;
    /** Returns the API that a challenge's `resource_metadata` points to, if that is on the request's origin. */
    forMetadataUrl(metadataUrl: string | undefined, requestUrl: URL): ResourceServer | undefined;
}
export declare function isUnderPath({ pathname }: URL, path: string): boolean;
