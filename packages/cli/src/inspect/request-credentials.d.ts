import type { Scheme } from '@epop/core';
import type { PastedCredentials } from '../input/pasted-credentials.ts';
import { type Decoded } from './decode.ts';
/** The credentials as a server would receive them, and their decoded content. */
export interface RequestCredentials {
    scheme: Scheme;
    headers: {
        authorization: string;
        dpop?: string;
    };
    /** The envelope or proof comes first, and then any separate token. */
    credentials: Decoded[];
}
/**
 * Builds a request's headers, and infers the scheme for a bare value. `token` goes with a DPoP proof that
 * came alone.
 */
export declare function toRequestCredentials(pasted: PastedCredentials, token: string | undefined, reveal: boolean): Promise<RequestCredentials>;
