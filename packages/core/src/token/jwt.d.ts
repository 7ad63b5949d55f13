import type { AccessToken, TokenPresentation } from '../model/token.ts';
import { type JsonObject } from '../util/json.ts';
import type { TokenPolicy } from './policy.ts';
/** Decodes the header or the payload of a JWT. Returns `undefined` unless it is a JSON object. */
export declare function decodePart(part: string): JsonObject | undefined;
/** The header of a JWT, or `undefined` for an opaque token, which may also contain two dots. */
export declare function jwtHeaderOf(token: string): JsonObject | undefined;
/** Step 5 for a JWT: type, issuer, signature and audience. */
export declare function verifyJwt(text: string, header: JsonObject, presentation: TokenPresentation, { issuers, findTenant }: TokenPolicy): Promise<AccessToken>;
