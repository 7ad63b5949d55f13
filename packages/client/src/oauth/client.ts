import { option } from '@epop/core/internal/options'
import { parseUrl } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import { type FetchOptions, type FetchSettings, parseFetchOptions } from '../fetch/options.ts'
import { ResourceServerCache } from '../fetch/resource-server.ts'
import { checkKeyPair, checkSuppliedKey, generateKeyPair } from '../keys.ts'
import { AuthorizationServer, FLOWS, type Flow } from './authorization-server.ts'
import { type ClientAuthOptions, parseClientAuth } from './client-auth.ts'
import { type ClientCredentialsOptions, clientCredentialsGrant } from './grants.ts'
import { finishLogin, type Login, type LoginOptions, type PendingLogin, startLogin } from './login.ts'
import { supportsEpop } from './metadata.ts'
import { RefreshCache } from './session/refresh-cache.ts'
import {
  adaptLock,
  createSession,
  type ResumeOptions,
  type Session,
  type SessionContext,
  type StoreOptions,
} from './session/session.ts'
import { type ExportedSession, importState, type SessionState } from './session/state.ts'
import { SessionKeys } from './session/stored-keys.ts'

/** Options for `createOAuthClient`. `flow` applies to requests to the issuer, and `scheme` to requests to APIs. */
export interface OAuthClientOptions extends Omit<FetchOptions, 'sameCnonceAs'>, ClientAuthOptions {
  /** The issuer's URL. Its endpoints are found by discovery. */
  issuer: string
  clientId: string
  /** How tokens are obtained. Default: `EPOP` if the issuer's metadata announces it, and otherwise `DPoP`. */
  flow?: Flow
  /** Stores a session. It is called after each renewal, and before and after a key rotation, and is awaited. */
  onChange?: (state: SessionState, session: Session) => unknown
  /** Generates extractable keys, which `session.export()` needs. Use it only on servers. Default: false. */
  extractable?: boolean
  /** A serverless host's `waitUntil` function, which lets a renewal finish after the response has been sent. */
  waitUntil?: (work: Promise<void>) => unknown
}

/** An OAuth client of one issuer. One instance can serve any number of users. */
export interface OAuthClient {
  /** Starts a login with PKCE. Redirect the user to `url`, and keep `pending` for `finishLogin`. */
  startLogin(options: LoginOptions): Promise<Login>
  /** Redeems the authorization code in the callback URL. It generates a key unless you pass one. */
  finishLogin(callbackUrl: string | URL, pending: PendingLogin, keyPair?: CryptoKeyPair): Promise<Session>
  /** Gets a DPoP-bound token for the client itself, with the client credentials grant. */
  clientCredentials(options?: ClientCredentialsOptions): Promise<Session>
  /** Restores a session from `session.state()`. Without a `lock`, only one `OAuthClient` at a time may use that state. */
  resume(state: SessionState, options?: ResumeOptions): Session
  /** Restores a session from the result of `session.export()`, or from its JSON text. */
  import(exported: ExportedSession | string, options?: StoreOptions): Promise<Session>
}

const OPTIONS: readonly (keyof OAuthClientOptions)[] = [
  'issuer',
  'clientId',
  'clientSecret',
  'clientAuth',
  'assertionAudience',
  'flow',
  'onChange',
  'extractable',
  'waitUntil',
  'scheme',
  'bind',
  'allowHttp',
  'fetch',
  'now',
]

/**
 * Fetches an issuer's metadata, and creates a client that obtains key-bound tokens from that issuer.
 *
 * @example
 * const oauth = await createOAuthClient({ issuer: 'https://login.example.com', clientId: 'shop' })
 * const { url, pending } = await oauth.startLogin({ redirectUri, scope: 'openid offline_access' })
 * const session = await oauth.finishLogin(callbackUrl, pending)
 */
export async function createOAuthClient(options: OAuthClientOptions): Promise<OAuthClient> {
  options = option.copy(options, 'options', OPTIONS)
  if (options.flow !== undefined) option.oneOf(options.flow, 'flow', FLOWS)
  const fetchSettings = parseFetchOptions(options)
  const server = createAuthorizationServer(options, fetchSettings)
  const context: SessionContext = {
    server,
    fetchSettings,
    refreshCache: new RefreshCache(server),
    resourceServers: new ResourceServerCache(fetchSettings),
    waitUntil: option.callback(options.waitUntil, 'waitUntil'),
    onChange: option.callback(options.onChange, 'onChange'),
    extractable: option.flag(options.extractable, 'extractable'),
  }

  const metadata = await server.metadata()
  const flow = options.flow ?? (supportsEpop(metadata) ? 'EPOP' : 'DPoP')
  if (flow === 'EPOP' && !supportsEpop(metadata)) throw new Error('epop: the issuer does not announce EPOP')

  async function suppliedOrNewKey(
    keyFlow: Flow,
    supplied: CryptoKeyPair | undefined,
  ): Promise<CryptoKeyPair> {
    await checkSuppliedKey(supplied, context.extractable)
    // EPOP §11.9 recommends Ed25519. ES256 is the algorithm that DPoP issuers support most widely.
    const alg = keyFlow === 'EPOP' ? 'Ed25519' : 'ES256'
    return supplied ?? generateKeyPair(alg, { extractable: context.extractable })
  }

  function onChangeOf(store: StoreOptions | ResumeOptions): StoreOptions['onChange'] {
    const onChange = option.callback(store.onChange, 'onChange') ?? context.onChange
    if (option.callback(store.lock, 'lock') && !onChange) option.wrong('lock', 'needs "onChange"')
    return onChange
  }

  return {
    async startLogin(loginOptions) {
      await checkSuppliedKey(loginOptions?.keyPair, context.extractable)
      return startLogin(server, flow, loginOptions)
    },
    async finishLogin(callbackUrl, pending, keyPair) {
      const key = await suppliedOrNewKey(option.oneOf(pending?.flow, 'pending.flow', FLOWS), keyPair)
      return createSession(context, await finishLogin(server, callbackUrl, pending, key))
    },
    async clientCredentials(grantOptions = {}) {
      option.members(grantOptions, 'options', ['scope', 'resource', 'keyPair', 'parameters'])
      const key = await suppliedOrNewKey('DPoP', grantOptions.keyPair)
      return createSession(context, await clientCredentialsGrant(server, grantOptions, key))
    },
    resume(state, store = {}) {
      store = option.copy(store, 'options', ['onChange', 'lock'])
      const onChange = onChangeOf(store)
      const lock = store.lock && adaptLock<SessionState>(store.lock, async (stored) => checkState(stored))
      return createSession(context, checkState(state), { onChange, lock })
    },
    async import(exported, store = {}) {
      store = option.copy(store, 'options', ['onChange', 'lock', 'keyPair'])
      const onChange = onChangeOf(store)
      const keys = new SessionKeys(store.keyPair)
      const parse = (stored: ExportedSession | string): Promise<SessionState> =>
        importState(server, stored, keys)
      const lock = store.lock && adaptLock(store.lock, parse)
      return createSession(context, await parse(exported), { onChange, lock }, keys)
    },
  }
}

function checkState(state: SessionState): SessionState {
  option.oneOf(state?.flow, 'state.flow', FLOWS)
  option.text(state.accessToken, 'state.accessToken')
  checkKeyPair(state.keyPair)
  if (state.pendingKeyPair) checkKeyPair(state.pendingKeyPair)
  return state
}

function createAuthorizationServer(
  options: OAuthClientOptions,
  { allowHttp, send, now }: FetchSettings,
): AuthorizationServer {
  const { issuer } = options
  if (!(allowHttp ? parseUrl(issuer) : isSecureUrl(issuer))) {
    option.wrong('issuer', 'must be an https URL (http only on loopback)')
  }
  return new AuthorizationServer({
    url: new URL(issuer),
    clientId: option.text(options.clientId, 'clientId'),
    clientAuthFor: parseClientAuth(options),
    allowHttp,
    send: options.fetch ? send : sendFormAsText,
    now,
  })
}

/** React Native's `fetch` drops a `URLSearchParams` body. oauth4webapi has already set the content type. */
function sendFormAsText(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { ...init, body: init.body?.toString() })
}
