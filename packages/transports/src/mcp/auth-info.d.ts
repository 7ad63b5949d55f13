import type { Auth } from '@epop/core';
/** The caller, in a shape that is both an `Auth` and the MCP SDK's `AuthInfo`. */
export interface McpAuthInfo extends Auth {
    /** Empty if the token names no client. */
    clientId: string;
    /** The token's claims. */
    extra: Auth['payload'];
}
/**
 * Returns the `authInfo` for the SDK's web-standard transport. As with `auth`, logging it does not show the
 * token.
 *
 * @example
 * transport.handleRequest(c.req.raw, { authInfo: toAuthInfo(c.get('auth')), parsedBody })
 */
export declare function toAuthInfo(auth: Auth | undefined): McpAuthInfo;
/**
 * Puts the caller into `req.auth`, where the SDK's Node transport looks for it, and returns `req`.
 *
 * @example
 * await transport.handleRequest(withAuthInfo(req, authOf(req)), res, req.body)
 * await transport.handleRequest(withAuthInfo(ctx.req, ctx.state.auth), ctx.res, ctx.request.body)
 */
export declare function withAuthInfo<Request extends object>(req: Request, auth: Auth | undefined): Request & {
    auth: McpAuthInfo;
};
