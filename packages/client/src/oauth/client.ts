import { option } from '@epop/core/internal/options'
import { isSecureUrl } from '@epop/core/internal/wire'
import * as oauth from 'oauth4webapi'
import { checkKeyPair, generateKeyPair } from '../keys.ts'
import type { FetchOptions } from '../signing-fetch.ts'
import { type ClientCredentialsOptions, clientCredentials } from './grants.ts'
import { type Flow, Issuer } from './issuer.ts'
import { finishLogin, type Login, type LoginOptions, type PendingLogin, startLogin } from './login.ts'
import { announcesEpop } from './metadata.ts'
import { createSession, type Session } from './session.ts'
import type { SessionState } from './token-request.ts'

/** Who the client is, and at which issuer. `scheme` is how its sessions present tokens to APIs. */
export interface OAuthClientOptions extends Omit<FetchOptions, 'sameCnonceAs'> {
  issuer: string
  clientId: string
  /** For `client_secret_basic`. A public client has neither this nor `clientAuth`. */
  clientSecret?: string
  /** Another method of client authentication, such as `PrivateKeyJwt(key)`. */
  clientAuth?: oauth.ClientAuth
  /** How tokens are obtained. Default: EPOP's grants if the issuer announces them, else DPoP. */
  flow?: Flow
  /** Told of each refresh and rotation, to store the new state. The next change waits for it. */
  onChange?: (state: SessionState, session: Session) => unknown
}

/** One client of one issuer. It serves any number of users. */
export interface OAuthClient {
  /** Begins a log-in with PKCE. Send the user to `url`, and keep `pending`. */
  startLogin(options: LoginOptions): Promise<Login>
  /** Redeems the code in the URL that the user came back to. Without a key it makes a new one. */
  finishLogin(callbackUrl: string | URL, pending: PendingLogin, keyPair?: CryptoKeyPair): Promise<Session>
  /** A session for the client itself, with a DPoP-bound token. */
  clientCredentials(options?: ClientCredentialsOptions): Promise<Session>
  /** Continues from a stored state. Only one session at a time may use it. */
  resume(state: SessionState): Session
}

const OPTIONS = [
  ...['issuer', 'clientId', 'clientSecret', 'clientAuth', 'flow', 'onChange'],
  ...['scheme', 'allowHttp', 'fetch', 'now'],
] as (keyof OAuthClientOptions)[]
const FLOWS = ['EPOP', 'DPoP'] as const

/**
 * Discovers an issuer and makes a client that obtains key-bound tokens from it.
 *
 * @example
 * const oauth = await createOAuthClient({ issuer: 'https://login.example.com', clientId: 'shop' })
 * const { url, pending } = await oauth.startLogin({ redirectUri, scope: 'openid offline_access' })
 * const session = await oauth.finishLogin(callbackUrl, pending)
 */
export async function createOAuthClient(options: OAuthClientOptions): Promise<OAuthClient> {
  option.members(options, 'options', OPTIONS)
  const { scheme, allowHttp, fetch, now } = options
  for (const name of ['flow', 'scheme'] as const) {
    if (options[name] !== undefined) option.oneOf(options[name], name, FLOWS)
  }
  const onChange = option.callback(options.onChange, 'onChange')
  const issuer = readIssuer(options)

  const metadata = await issuer.metadata()
  const flow = options.flow ?? (announcesEpop(metadata) ? 'EPOP' : 'DPoP')
  if (flow === 'EPOP' && !announcesEpop(metadata)) throw new Error('epop: the issuer does not announce EPOP')
  const context = { issuer, onChange, fetchOptions: { scheme, allowHttp, fetch, now } }

  return {
    startLogin: (login) => startLogin(issuer, flow, login),
    async finishLogin(callbackUrl, pending, keyPair) {
      const key = keyPair ?? (await newKeyFor(option.oneOf(pending?.flow, 'pending.flow', FLOWS)))
      return createSession(context, await finishLogin(issuer, callbackUrl, pending, key))
    },
    async clientCredentials(wanted = {}) {
      option.members(wanted, 'options', ['scope', 'resource', 'keyPair', 'parameters'])
      const keyPair = wanted.keyPair ?? (await newKeyFor('DPoP'))
      return createSession(context, await clientCredentials(issuer, wanted, keyPair))
    },
    resume(state) {
      option.oneOf(state?.flow, 'state.flow', FLOWS)
      option.text(state.accessToken, 'state.accessToken')
      checkKeyPair(state.keyPair)
      return createSession(context, state)
    },
  }
}

/** EPOP §11.9 recommends Ed25519. ES256 is what DPoP issuers have in common. */
function newKeyFor(flow: Flow): Promise<CryptoKeyPair> {
  return generateKeyPair(flow === 'EPOP' ? 'Ed25519' : 'ES256')
}

function readIssuer(options: OAuthClientOptions): Issuer {
  const { issuer, clientSecret, clientAuth } = options
  const allowHttp = option.flag(options.allowHttp, 'allowHttp')
  if (!(allowHttp ? URL.canParse(issuer) : isSecureUrl(issuer))) {
    option.wrong('issuer', 'must be an https URL (http only on loopback)')
  }
  if (clientAuth && clientSecret !== undefined) option.wrong('clientAuth', 'replaces "clientSecret"')
  const secret = option.optional(clientSecret, 'clientSecret', option.text)
  return new Issuer({
    url: new URL(issuer),
    clientId: option.text(options.clientId, 'clientId'),
    authenticate:
      option.callback(clientAuth, 'clientAuth') ?? (secret ? oauth.ClientSecretBasic(secret) : oauth.None()),
    allowHttp,
    send: option.callback(options.fetch, 'fetch') ?? ((url, init) => fetch(url, init)),
    now: option.callback(options.now, 'now') ?? (() => Date.now()),
  })
}
