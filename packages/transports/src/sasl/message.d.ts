/** The mechanisms that carry an envelope, in the order in which to advertise them (EPOP §6.2.3.2). */
export declare const SASL_MECHANISMS: readonly ['OAUTHEPOP', 'OAUTHBEARER'];
/** The `rctx.method` of a SASL envelope. The draft names none. */
export declare const METHOD = "AUTHENTICATE";
export declare const SEPARATOR = "\u0001";
export interface InitialResponse {
    authzid?: string;
    auth: string;
    host?: string;
    port?: string;
}
/** Returns `undefined` for a message that is too long, breaks the grammar, or lacks `auth`. */
export declare function parseInitialResponse(bytes: Uint8Array): InitialResponse | undefined;
export declare function formatInitialResponse(response: InitialResponse): Uint8Array;
/** Validates the `host` and `port` options, and returns them as strings for a message. */
export declare function readAddress({ host, port }: {
    host?: string;
    port?: number;
}): {
    host?: string;
    port?: string;
};
