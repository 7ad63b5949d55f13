import type { ProofTime } from '../model/proof.ts';
/** Turns on DPoP server nonces. A nonce is valid on every instance that has the same secret. */
export interface NonceOptions {
    /** The key that authenticates nonces. It must have at least 16 characters or bytes; use 32 random bytes. */
    secret: string | Uint8Array;
    /** The previous secret, whose nonces are still accepted during a rotation. */
    previousSecret?: string | Uint8Array;
    /** How far `iat` may be from the server's time when the nonce is valid, in seconds. Default: no limit. */
    maxClockError?: number;
}
/** Stateless DPoP server nonces (RFC 9449 §9). Each consists of its time of issue and a MAC of that time. */
export declare class Nonces {
    #private;
    readonly maxClockError: number;
    constructor(options: NonceOptions);
    issue(now: number): Promise<string>;
    /** Step 4: returns when this nonce was issued. The proof cannot be older, whatever the client's clock says. */
    timeOf(nonce: string | undefined): Promise<ProofTime>;
}
