/** The combined contents of all `WWW-Authenticate` challenges in one response. */
export interface Challenge {
    /** The scheme names, in lower case. */
    schemes: Set<string>;
    errors: Set<string>;
    /** The `resource_metadata` parameter (RFC 9728 §5.1). */
    metadataUrl?: string;
}
export declare function readChallenge(response: Response): Promise<Challenge>;
/** Whether a 400 asks for a nonce. A new nonce alone is not enough, because the API may have processed the request. */
export declare function isNonceChallenge({ status, headers }: Response, { errors }: Challenge): boolean;
