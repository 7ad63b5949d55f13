/** The longest credential, in characters or bytes. */
export declare const MAX_CREDENTIAL: number;
/** The most levels of arrays and objects in a proof's header or payload. */
export declare const MAX_PROOF_DEPTH = 64;
/** The longest `jti`, in characters. */
export declare const MAX_JTI = 256;
/** An RSA proof key's modulus, in bits. The maximum limits the CPU that an anonymous caller can use. */
export declare const RSA_BITS: {
    readonly least: 2048;
    readonly most: 8192;
};
/** An RSA proof key's exponent, in bytes. */
export declare const MAX_RSA_EXPONENT = 4;
/** The longest reply from an issuer, in bytes. */
export declare const MAX_REPLY: number;
/** How long an issuer or a replay store may take to reply, in milliseconds. */
export declare const REPLY_TIMEOUT = 5000;
/** The longest `iss` that is passed to `resolveIssuer`, in characters. */
export declare const MAX_ISSUER = 512;
/** The most tenants to remember. */
export declare const MAX_TENANTS = 20000;
/** The most tenants without a verified token for which we make calls at the same time. */
export declare const MAX_NEW_TENANTS = 64;
/**
 * How long a client's key or token stays cached after its last use, in milliseconds. A shorter time replaces
 * entries faster, and the removed keys hold their native memory until a full garbage collection.
 */
export declare const MAX_CACHE_IDLE = 3600000;
/** The largest `expiryTolerance`, in seconds. */
export declare const MAX_EXPIRY_TOLERANCE = 300;
/** The longest that an observer holds a request, in milliseconds. */
export declare const OBSERVER_TIMEOUT = 100;
