import { type Decoded } from './decode.ts';
/** The verifier's default, in seconds. */
export declare const DEFAULT_MAX_AGE = 60;
/** Returns a time claim in milliseconds, if it is within the range of `Date`. */
export declare function timeOf(decoded: Decoded | undefined, claim: string): number | undefined;
/** Returns the time that `--at` names, in milliseconds. */
export declare function readAtOption(at: string | undefined, first: Decoded | undefined): number;
export declare function describeTime(time: number, now: number): string;
/** Returns a note for each credential that is too old or has expired, as a copied one soon is. */
export declare function expiryNotes(decoded: Decoded, now: number, maxAge: number): string[];
