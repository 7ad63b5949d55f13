import * as oauth from 'oauth4webapi'
import type { AuthorizationServer } from './authorization-server.ts'
import { isOAuthError } from './errors.ts'
import { rctxForPost } from './metadata.ts'
import type { SessionState } from './session/state.ts'

/** Revokes both tokens, because revoking a refresh token need not revoke its access tokens (RFC 7009 §2.1). */
export async function revokeTokens(server: AuthorizationServer, state: SessionState): Promise<void> {
  const { refreshToken, accessToken } = state
  const revokeAccessToken = (): Promise<void> => revokeToken(server, state, accessToken, 'access_token')
  if (!refreshToken) return revokeAccessToken()
  await revokeToken(server, state, refreshToken, 'refresh_token').catch(async (error: unknown) => {
    // Revoke the access token even if the issuer rejects the request for the refresh token.
    if (error instanceof oauth.ResponseBodyError) await revokeAccessToken().catch(() => {})
    throw error
  })
  await revokeAccessToken().catch((error: unknown) => {
    // An issuer that cannot revoke JWTs returns `unsupported_token_type` (RFC 7009 §2.2.1).
    // better-auth returns `invalid_request` for a token that is already revoked.
    if (!isOAuthError(error, 'unsupported_token_type') && !isOAuthError(error, 'invalid_request')) throw error
  })
}

/** Sends the token in an envelope (EPOP §6.1.6), or as it is if it came from a DPoP flow (RFC 7009). */
function revokeToken(
  server: AuthorizationServer,
  { flow, keyPair }: SessionState,
  token: string,
  tokenTypeHint: string,
): Promise<void> {
  return server.request('revocation', async ({ as, client, clientAuth, httpOptions }) => {
    const rctx = rctxForPost(as, 'revocation')
    const credential = flow === 'EPOP' ? await server.createEnvelope(keyPair, { ntk: token, rctx }) : token
    const additionalParameters = { token_type_hint: flow === 'EPOP' ? 'epop_token' : tokenTypeHint }
    const options = { ...httpOptions, additionalParameters }
    await oauth.processRevocationResponse(
      await oauth.revocationRequest(as, client, clientAuth, credential, options),
    )
  })
}
