/** A fetched key set or metadata document. `at` is when it was fetched, and `bytes` is the memory that it holds. */
export interface Copy<Value = unknown> {
    value: Value;
    at: number;
    bytes: number;
}
/**
 * The fetched documents of all of a verifier's tenants. Nothing else holds them, so this bounds their memory.
 * A forged token can cause a fetch, so documents that have not helped to verify a token evict only each other.
 */
export declare class DocumentCache {
    #private;
    get(id: string): Copy | undefined;
    set(id: string, copy: Copy): void;
    /** Records that the document has helped to verify a token. */
    markUsed(id: string): void;
}
