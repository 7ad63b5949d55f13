import { type KeyProvider } from '../issuer/key-set.ts';
import type { TokenAlgorithm } from '../model/algorithms.ts';
import type { WaitUntil } from '../model/awaitable.ts';
import { SharedSecret } from './secret.ts';
/** What a token's signature covers, and how its header names the key. */
export interface SignedToken {
    alg: TokenAlgorithm;
    kid: string | undefined;
    signed: string;
    signature: Uint8Array;
    iss: string;
}
/** Checks a JWT's signature. Returns a function that tells whether the keys that verified it are still current. */
export declare function checkTokenSignature(token: SignedToken, keys: KeyProvider | SharedSecret, waitUntil: WaitUntil | undefined): Promise<() => boolean>;
