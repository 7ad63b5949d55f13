import type { IncomingMessage } from 'node:http';
import type { TestIssuer } from '@epop/testing';
/** A response with a JSON body. */
export interface JsonResponse {
    status: number;
    body: object;
}
/** Returns an OAuth error response (RFC 6749 §5.2). */
export declare function oauthError(status: number, error: string, description: string): JsonResponse;
/**
 * Handles the client credentials grant with DPoP (RFC 9449 §5). It accepts any client that sends a valid
 * proof. With `allowsBearer`, a client that sends none gets a Bearer token.
 */
export declare function tokenEndpoint(issuer: TestIssuer, log: (line: string) => void, allowsBearer: boolean): (request: IncomingMessage) => Promise<JsonResponse>;
