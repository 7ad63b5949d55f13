import { type CreateCwtOptions } from '../cwt/create.ts';
import { type Labels } from '../labels.ts';
import { type TextMatch } from './match.ts';
import { type Component } from './uri.ts';
/** The claims that `mintCat` accepts by name. Give any other claim under its numeric label. Times are in seconds. */
export interface CatClaims {
    iss?: string;
    sub?: string;
    aud?: string | readonly string[];
    exp?: number;
    nbf?: number;
    /** Default: now. */
    iat?: number;
    /** Default: random for a single-use token, else none. */
    cti?: Uint8Array;
    /** Binds the token to a key, by its JWK or COSE thumbprint as base64url. */
    cnf?: {
        jkt?: string;
        ckt?: string;
    };
    /** OAuth scopes, separated by spaces. */
    scope?: string;
    /** 1 makes the token single-use, and requires `exp`. */
    catreplay?: 0 | 1 | 2;
    catv?: 1;
    /** IP addresses, CIDR prefixes and AS numbers. */
    catnip?: readonly (string | number)[];
    catu?: Partial<Record<Component, TextMatch>>;
    catm?: readonly string[];
    catalpn?: readonly string[];
    cath?: Readonly<Record<string, TextMatch>>;
    /** The maximum age of a proof in seconds, and whether a replayed proof is refused. */
    catdpop?: {
        window?: number;
        jti?: boolean;
    };
    or?: readonly this[];
    nor?: readonly this[];
    and?: readonly this[];
    /**
     * The claims of this set, by name or label, that a verifier must not ignore. If it does not understand one, it
     * refuses the set.
     */
    crit?: readonly (string | number)[];
    [label: number]: unknown;
}
/** Options for `mintCat`. */
export interface MintOptions extends CreateCwtOptions {
    labels?: Partial<Labels>;
    /** The time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * Mints a Common Access Token. It throws a `TypeError` for a claim that is misspelt, malformed, `undefined` or
 * impossible to match, because a token without that claim would allow more.
 *
 * @example
 * const token = await mintCat({ iss, aud, exp, cnf: { jkt }, catm: ['GET'] }, { key })
 */
export declare function mintCat(claims: CatClaims, options: MintOptions): Promise<Uint8Array>;
