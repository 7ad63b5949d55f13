import { type LabelMap } from '../cbor/type-checks.ts';
import type { Jwk } from '../cose/cose-key.ts';
import { type Message } from '../cose/message.ts';
import { type VerificationKey } from '../cose/verification-key.ts';
import { type Failure } from '../cose/verify.ts';
/** Options for `verifyCwt`. */
export interface VerifyCwtOptions {
    /** The keys to trust. Each needs an `alg`, and may have a `kid`. */
    keys: readonly Jwk[];
    /** If given, `iss` must be one of these. */
    issuer?: string | readonly string[];
    /** If given, `aud` must contain one of these. */
    audience?: string | readonly string[];
    /** The time in milliseconds. Default: `Date.now`. */
    now?: () => number;
}
/**
 * Verifies that a CWT, given as bytes or base64, is authentic and within its `exp` and `nbf`. It does not check key
 * binding or the restrictions of a Common Access Token: `catFormat` does that.
 *
 * @example
 * const result = await verifyCwt(bytes, { keys: [{ kty: 'oct', alg: 'HS256', k }] })
 * if (result.ok) console.log(result.claims.get(CLAIMS.sub))
 */
export declare function verifyCwt(token: Uint8Array | string, options: VerifyCwtOptions): Promise<{
    ok: true;
    claims: LabelMap;
} | Failure>;
export declare function readStringList(names: unknown, name: string): string[];
/** Verifies or decrypts each layer (RFC 8392 §7.2). Returns the claims, and the key that was used for each layer. */
export declare function verifyLayers(outermost: Message, keys: readonly VerificationKey[]): Promise<{
    claims: LabelMap;
    usedKeys: VerificationKey[];
}>;
