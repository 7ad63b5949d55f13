import type { LabelMap } from '../cbor/type-checks.ts';
import { type CoseType } from '../cose/algorithms.ts';
import { type Failure } from '../cose/verify.ts';
/** The headers and claims of a CWT. None of them has been verified. */
export interface DecodedCwt {
    ok: true;
    type: CoseType;
    /** The JOSE name of the algorithm, if this package supports it. */
    alg: string | undefined;
    protectedHeader: LabelMap;
    unprotectedHeader: LabelMap;
    /** It is `undefined` if the token is encrypted or contains another token. */
    claims: LabelMap | undefined;
}
/**
 * Decodes a CWT token or proof from bytes or base64, WITHOUT verifying it. Use it only for display.
 *
 * @example
 * const decoded = decodeCwt(text)
 * console.log(decoded.ok ? decoded.claims : decoded.reason)
 */
export declare function decodeCwt(token: Uint8Array | string): DecodedCwt | Failure;
