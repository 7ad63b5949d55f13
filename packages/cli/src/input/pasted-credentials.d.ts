import type { Scheme } from '@epop/core';
/** The credentials in a pasted text. At least one of `value` and `proof` is set. */
export interface PastedCredentials {
    scheme?: Scheme;
    /** What follows the scheme, or the whole text if that is a bare value. */
    value?: string;
    /** A `DPoP` header's value. */
    proof?: string;
}
export declare const SCHEMES: readonly Scheme[];
/** Finds a credential in header lines, a curl command, a token response or a `.env` file, or reads a bare one. */
export declare function readPasted(raw: string, name: string): PastedCredentials;
/** Whether the text is a `.env` file with a token in it, whatever else it holds. */
export declare function setsToken(raw: string): boolean;
