import { type TypedToken, type WireOptions } from './parameter.ts';
/** MOQT's name for what was wrong with a parameter. */
export type AliasError = 'KEY_VALUE_FORMATTING_ERROR' | 'PROTOCOL_VIOLATION' | 'AUTH_TOKEN_CACHE_OVERFLOW' | 'DUPLICATE_AUTH_TOKEN_ALIAS' | 'UNKNOWN_AUTH_TOKEN_ALIAS';
/** The token that a parameter contains or refers to. A DELETE has none. */
export type ResolvedToken = ({
    ok: true;
} & Partial<TypedToken>) | {
    ok: false;
    code: AliasError;
};
/** The aliases that one peer has registered in one session. */
export interface AliasCache {
    /** Applies one parameter's value. Pass `setup` for a parameter of CLIENT_SETUP. */
    resolve(value: Uint8Array, options?: {
        setup?: boolean;
    }): ResolvedToken;
}
/**
 * Creates the alias cache for one session. `maxSize` is the MAX_AUTH_TOKEN_CACHE_SIZE that you announced, and the
 * default of 0 allows no alias. The cache stores tokens without verifying them, so authorize every use.
 *
 * @example
 * const aliases = createAliasCache({ maxSize: 4096, draft: 18 })
 * const resolved = aliases.resolve(parameterValue)
 */
export declare function createAliasCache(options?: WireOptions & {
    maxSize?: number;
}): AliasCache;
