import { CachedDocument } from '../issuer/cached-document.ts';
import type { DocumentCache } from '../issuer/document-cache.ts';
import type { Fetch } from '../issuer/fetch-json.ts';
import { type KeyProvider } from '../issuer/key-set.ts';
import type { Emit } from '../model/result.ts';
import type { TokenSettings, TrustedIssuer } from '../token/policy.ts';
import type { Cache } from '../util/cache.ts';
import type { JsonObject } from '../util/json.ts';
import type { IssuerOptions } from './options.ts';
/** An issuer's fetched keys, and the metadata that says where they are. */
export interface IssuerDocuments {
    keys: KeyProvider;
    metadata: CachedDocument<JsonObject>;
}
/** What all the issuers of one verifier share. */
export interface IssuerContext {
    now: () => number;
    /** By token, the number of the latest introspection call. */
    latestCalls: Cache<number>;
    /** Set for tenants. A listed issuer holds its own documents. */
    documents?: DocumentCache;
    fetch: Fetch;
    emit: Emit | undefined;
    warn: TokenSettings['onAmbiguousToken'];
    /** Returns the same documents to all issuers whose keys come from the same place. */
    share(name: string, make: () => IssuerDocuments): IssuerDocuments;
}
/** Validates one issuer's options. Nothing is fetched until a token needs it. */
export declare function parseIssuerOptions(options: Partial<IssuerOptions>, context: IssuerContext): TrustedIssuer;
/** Returns a function that warns about the first ambiguous token, and is silent after that. */
export declare function createAmbiguousTokenWarning(): TokenSettings['onAmbiguousToken'];
