import type { AccessToken, TokenPresentation } from '../model/token.ts';
import { type JsonObject } from '../util/json.ts';
import type { TrustedIssuer } from './policy.ts';
/** Step 5 for an opaque token: its issuer must report it as an active access token for this API. */
export declare function verifyOpaque(text: string, presentation: TokenPresentation, issuers: readonly TrustedIssuer[]): Promise<AccessToken>;
/**
 * Introspects a JWT whose signature is verified. The response adds to its claims, since Keycloak's
 * lightweight tokens have few.
 */
export declare function introspectJwt(text: string, signed: JsonObject, issuer: TrustedIssuer, presentation: TokenPresentation): Promise<AccessToken>;
