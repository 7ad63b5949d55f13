import { type AccessToken, type TokenFormat, type TokenUse } from '@epop/core/internal/formats';
import { type LabelMap } from '../cbor/type-checks.ts';
import { type CatOptions } from './options.ts';
/** A Common Access Token whose claims have passed. The verifier still has to check its key binding and single use. */
export interface CatToken extends AccessToken {
    claims: LabelMap;
    /**
     * Rejects if the token is no longer valid. It verifies the token again only if a key that verified it has been
     * removed.
     */
    revalidate(use: TokenUse): Promise<void>;
}
/** An entry for a verifier's `tokenFormats`. Transports such as `@epop/moqt` build on its members. */
export interface CatFormat extends TokenFormat {
    verify(token: string | Uint8Array, use: TokenUse): Promise<CatToken | undefined>;
}
/**
 * Lets a verifier accept Common Access Tokens. `auth.payload` has the registered claims by name, and
 * `auth.payload.claims` has all claims as a Map by label.
 *
 * @example
 * createAuth({ audience, publicUrl, tokenFormats: [catFormat({ keys, issuer })] })
 */
export declare function catFormat<Request = unknown>(options: CatOptions<Request>): CatFormat;
