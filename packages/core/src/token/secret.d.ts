/** The HMAC secret of an application that signs its own tokens. */
export declare class SharedSecret {
    #private;
    constructor(secret: unknown);
    /** `alg` is one of the HMAC algorithms, since an issuer with a secret allows no other. */
    checkSignature(alg: string, signed: string, signature: Uint8Array): Promise<void>;
}
