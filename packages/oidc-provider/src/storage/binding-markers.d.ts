/** The `gty` of a token, for each EPOP grant. The token's `jkt` holds the key's thumbprint. */
export declare const GTY: {
    readonly code: 'epop_code_grant';
    readonly refresh: 'epop_refresh_token';
    readonly exchange: 'epop_token_exchange';
};
export declare function isEpopBound({ gty }: {
    gty?: string | undefined;
}): boolean;
/** Returns the `dpopJkt` for a pushed request and its code. The prefix ensures that no DPoP key can match it. */
export declare function pushedKey(jkt: string): string;
export declare function isPushedKey(dpopJkt: unknown): boolean;
