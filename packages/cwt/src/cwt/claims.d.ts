import { type LabelMap } from '../cbor/type-checks.ts';
/** The claims of RFC 8392 §3.1. Times are in seconds. */
export interface RegisteredClaims {
    iss: string | undefined;
    sub: string | undefined;
    aud: string | string[] | undefined;
    exp: number | undefined;
    nbf: number | undefined;
    iat: number | undefined;
    cti: Uint8Array | undefined;
}
/** The accepted issuers and audiences. An empty list accepts any. */
export interface ExpectedParties {
    issuers: readonly string[];
    audience: readonly string[];
}
export declare function readRegistered(claims: LabelMap): RegisteredClaims;
export declare function includesAudience(aud: RegisteredClaims['aud'], audience: readonly string[]): boolean;
/** `now` is in milliseconds. CAT allows no clock leeway. The comparisons are written so that NaN fails. */
export declare function checkRegistered({ iss, aud, exp, nbf }: RegisteredClaims, { issuers, audience }: ExpectedParties, now: number): void;
