import type { Auth } from '@epop/core'
import { option } from '@epop/core/internal/options'

/** The caller, in a shape that is both an `Auth` and the MCP SDK's `AuthInfo`. */
export interface McpAuthInfo extends Auth {
  /** Empty if the token names no client. */
  clientId: string
  /** The token's claims. */
  extra: Auth['payload']
}

/**
 * Returns the `authInfo` for the SDK's web-standard transport. As with `auth`, logging it does not show the
 * token.
 *
 * @example
 * transport.handleRequest(c.req.raw, { authInfo: toAuthInfo(c.get('auth')), parsedBody })
 */
export function toAuthInfo(auth: Auth | undefined): McpAuthInfo {
  if (!auth)
    throw new option.UsageError('epop: no caller; mount auth.protect(mcpRule(…)) before this handler')
  const info = { ...auth, clientId: auth.clientId ?? '', extra: auth.payload }
  return Object.defineProperty(info, 'token', { get: () => auth.token, enumerable: false })
}

/**
 * Puts the caller into `req.auth`, where the SDK's Node transport looks for it, and returns `req`.
 *
 * @example
 * await transport.handleRequest(withAuthInfo(req, authOf(req)), res, req.body)
 * await transport.handleRequest(withAuthInfo(ctx.req, ctx.state.auth), ctx.res, ctx.request.body)
 */
export function withAuthInfo<Request extends object>(
  req: Request,
  auth: Auth | undefined,
): Request & { auth: McpAuthInfo } {
  return Object.assign(req, { auth: toAuthInfo(auth) })
}
