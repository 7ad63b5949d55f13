import type { TokenPresentation } from '../model/token.ts';
import type { Cache } from '../util/cache.ts';
import type { JsonObject } from '../util/json.ts';
import { type CachedDocument } from './cached-document.ts';
import { type Fetch } from './fetch-json.ts';
import { type IntrospectionOptions } from './introspection-options.ts';
/** How to reach one issuer. */
export interface IssuerConnection {
    issuer: string;
    /** The issuer's metadata, which is fetched on first use. */
    metadata: CachedDocument<JsonObject>;
    allowHttp: boolean;
    fetch: Fetch;
}
export interface IntrospectionResult {
    claims: JsonObject;
    /** The envelope that was sent to the issuer in place of the token, if any. */
    envelope: string | undefined;
    /** Whether the response may still be used instead of a new call. */
    isCurrent(): boolean;
}
/** Introspects tokens at one issuer (RFC 7662, EPOP §6.1.4). */
export declare class Introspector {
    #private;
    readonly options: Readonly<IntrospectionOptions>;
    constructor(options: IntrospectionOptions, connection: IssuerConnection, { now, latestCalls }: {
        now: () => number;
        latestCalls: Cache<number>;
    });
    owns(token: string): boolean;
    introspect(token: string, presentation: TokenPresentation): Promise<IntrospectionResult>;
}
