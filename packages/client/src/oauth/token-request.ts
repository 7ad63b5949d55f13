import * as oauth from 'oauth4webapi'
import { withRedactedErrors } from './errors.ts'
import type { Flow, Issuer } from './issuer.ts'
import type { Metadata } from './metadata.ts'

/** A key and the tokens that are bound to it. They are replaced together, and must be stored together. */
export interface SessionState {
  flow: Flow
  keyPair: CryptoKeyPair
  accessToken: string
  refreshToken?: string | undefined
  /** When the access token came, and when it expires, in milliseconds by the local clock. */
  obtainedAt: number
  expiresAt?: number | undefined
  scope?: string | undefined
  /** The API that the tokens were asked for (RFC 8707). */
  resource?: string | undefined
  /** The ID token of the log-in, and its checked claims. */
  idToken?: string | undefined
  claims?: oauth.IDToken | undefined
  /** The new key of a rotation whose reply has not come. The next renewal completes that rotation. */
  pendingKeyPair?: CryptoKeyPair | undefined
  /** Only in a session for the client itself: the parameters with which its grant is repeated. */
  clientCredentials?: Readonly<Record<string, string>> | undefined
}

/** A state that has yet to get its access token. */
export type Basis = Omit<SessionState, 'accessToken' | 'obtainedAt'>

export type Form = Record<string, string | undefined>

type Process = typeof oauth.processGenericTokenEndpointResponse

export function withoutGaps(form: Form): Record<string, string> {
  return Object.fromEntries(Object.entries(form).filter((entry): entry is [string, string] => !!entry[1]))
}

/** Posts one grant, and gives `basis` with the tokens of the reply. */
export async function requestTokens(
  issuer: Issuer,
  basis: Basis,
  grantType: string,
  form: (as: Metadata) => Promise<Form>,
  process: Process = oauth.processGenericTokenEndpointResponse,
): Promise<SessionState> {
  const { flow, keyPair, resource } = basis
  const obtainedAt = issuer.now()
  const reply = await issuer.call(
    'token',
    async ({ as, client, authenticate, http }) => {
      const body = withoutGaps({ ...(await form(as)), resource })
      const response = await oauth.genericTokenEndpointRequest(
        as,
        client,
        authenticate,
        grantType,
        body,
        http,
      )
      return withRedactedErrors(() => process(as, client, response, { recognizedTokenTypes: { epop() {} } }))
    },
    flow === 'DPoP' ? keyPair : undefined,
  )
  // An issuer that ignores the proof answers with a Bearer token, which a thief could use.
  if (reply.token_type !== flow.toLowerCase()) throw new Error(`epop: the issuer gave no ${flow} token`)
  return {
    ...basis,
    accessToken: reply.access_token,
    refreshToken: reply.refresh_token ?? basis.refreshToken,
    obtainedAt,
    expiresAt: reply.expires_in === undefined ? undefined : obtainedAt + reply.expires_in * 1000,
    scope: reply.scope ?? basis.scope,
    idToken: basis.idToken ?? reply.id_token,
    claims: basis.claims ?? oauth.getValidatedIdTokenClaims(reply),
  }
}
