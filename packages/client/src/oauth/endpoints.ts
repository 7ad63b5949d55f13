// The issuer's endpoints that take a token and issue none.
import * as oauth from 'oauth4webapi'
import { isOAuthError } from './errors.ts'
import type { Issuer } from './issuer.ts'
import { endpointOf, postTo } from './metadata.ts'
import type { SessionState } from './token-request.ts'

/** Revokes both tokens: RFC 7009 §2.1 only recommends that a refresh token take its access tokens along. */
export async function revoke(issuer: Issuer, state: SessionState): Promise<void> {
  const { refreshToken, accessToken } = state
  if (!refreshToken) return revokeOne(issuer, state, accessToken, 'access_token')
  await revokeOne(issuer, state, refreshToken, 'refresh_token').catch(async (error: unknown) => {
    // The access token should end whatever is wrong with the other.
    if (error instanceof oauth.ResponseBodyError)
      await revokeOne(issuer, state, accessToken, 'access_token').catch(() => {})
    throw error
  })
  await revokeOne(issuer, state, accessToken, 'access_token').catch((error: unknown) => {
    // The first (§2.2.1) is for a JWT that the issuer keeps no record of. The second, to a request like the one
    // that has just passed, is how better-auth says that the token is gone already.
    if (!isOAuthError(error, 'unsupported_token_type') && !isOAuthError(error, 'invalid_request')) throw error
  })
}

/** EPOP §6.1.6, or RFC 7009 for a token from a DPoP flow. */
function revokeOne(
  issuer: Issuer,
  { flow, keyPair }: SessionState,
  ntk: string,
  plainHint: string,
): Promise<void> {
  return issuer.call('revocation', async ({ as, client, authenticate, http }) => {
    const rctx = postTo(as, 'revocation')
    const token = flow === 'EPOP' ? await issuer.envelope(keyPair, { ntk, rctx }) : ntk
    const additionalParameters = { token_type_hint: flow === 'EPOP' ? 'epop_token' : plainHint }
    const options = { ...http, additionalParameters }
    await oauth.processRevocationResponse(
      await oauth.revocationRequest(as, client, authenticate, token, options),
    )
  })
}

/** EPOP §6.2.4, or RFC 9449 §7 for a token from a DPoP flow. */
export function userInfo(issuer: Issuer, state: SessionState): Promise<oauth.UserInfoResponse> {
  const { flow, keyPair, accessToken, claims } = state
  return issuer.call(
    'userinfo',
    async ({ as, client, http }) => {
      const rctx = { res: endpointOf(as, 'userinfo'), method: 'GET' }
      const credential =
        flow === 'EPOP' ? await issuer.envelope(keyPair, { ntk: accessToken, rctx }) : accessToken
      // oauth4webapi writes `Bearer`, knowing neither EPOP nor our DPoP proofs.
      const response = await oauth.userInfoRequest(as, client, credential, {
        ...http,
        [oauth.customFetch]: (url, init) =>
          http[oauth.customFetch](url, {
            ...init,
            headers: { ...init.headers, authorization: `${flow} ${credential}` },
          }),
      })
      return oauth.processUserInfoResponse(as, client, claims?.sub ?? oauth.skipSubjectCheck, response)
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
}
