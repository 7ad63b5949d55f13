import type { AccessToken, RawToken, TokenPresentation, TokenUse } from '../model/token.ts';
import type { TokenPolicy } from './policy.ts';
/** Step 1 for the token: it must be present, and not too large. */
export declare function readToken(token: unknown): RawToken;
/**
 * Reads the token in an envelope. Some clients take EPOP §3.2 to mean that an opaque token is encoded in
 * base64url once more.
 */
export declare function readNestedToken(ntk: string | undefined, { decodeOpaqueNtk }: TokenPolicy): RawToken;
/** Step 5: the token must be authentic, meant for this API, and within its lifetime. */
export declare function verifyToken(raw: RawToken, presentation: TokenPresentation, describeUse: () => TokenUse, policy: TokenPolicy): Promise<AccessToken>;
