import * as oauth from 'oauth4webapi'
import type { AuthorizationServer } from './authorization-server.ts'
import { endpointUrl } from './metadata.ts'
import type { SessionState } from './session/state.ts'

/** Calls the UserInfo endpoint with an envelope (EPOP §6.2.4) or, after a DPoP flow, a DPoP proof (RFC 9449 §7). */
export function fetchUserInfo(
  server: AuthorizationServer,
  state: SessionState,
): Promise<oauth.UserInfoResponse> {
  const { flow, keyPair, accessToken, claims } = state
  return server.request(
    'userinfo',
    async ({ as, client, httpOptions }) => {
      const rctx = { res: endpointUrl(as, 'userinfo'), method: 'GET' }
      const credential =
        flow === 'EPOP' ? await server.createEnvelope(keyPair, { ntk: accessToken, rctx }) : accessToken
      // Replace oauth4webapi's `Bearer` scheme: it does not support EPOP, and does not know that we add a DPoP proof.
      const response = await oauth.userInfoRequest(as, client, credential, {
        ...httpOptions,
        [oauth.customFetch]: (url, init) =>
          httpOptions[oauth.customFetch](url, {
            ...init,
            headers: { ...init.headers, authorization: `${flow} ${credential}` },
          }),
      })
      return oauth.processUserInfoResponse(as, client, claims?.sub ?? oauth.skipSubjectCheck, response)
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
}
