import type { Auth } from '@epop/core';
import type { ForwardedRequest } from './forwarded.ts';
export interface AssertionSigner {
    /** The public key, as a JWK Set. */
    jwks: {
        keys: object[];
    };
    sign(auth: Auth, request: ForwardedRequest): Promise<string>;
}
export declare function loadAssertionSigner(file: string, audience: string): Promise<AssertionSigner>;
