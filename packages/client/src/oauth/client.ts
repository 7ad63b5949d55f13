import { option } from '@epop/core/internal/options'
import { parseUrl } from '@epop/core/internal/util'
import { isSecureUrl } from '@epop/core/internal/wire'
import { Resources } from '../fetch/resource.ts'
import { type FetchOptions, type FetchSettings, readFetchOptions } from '../fetch/settings.ts'
import { checkKeyPair, generateKeyPair } from '../keys.ts'
import { dropsEndedRequests } from '../shared.ts'
import { type ClientAuthOptions, readClientAuth } from './client-auth.ts'
import { checkGivenKey, createSession } from './create-session.ts'
import { type ExportedSession, importState } from './exported.ts'
import { type ClientCredentialsOptions, clientCredentials } from './grants.ts'
import { FLOWS, type Flow, Issuer } from './issuer.ts'
import { finishLogin, type Login, type LoginOptions, type PendingLogin, startLogin } from './login.ts'
import { announcesEpop } from './metadata.ts'
import { Refreshes } from './refreshes.ts'
import type { Session, StoreOptions } from './session.ts'
import type { SessionState } from './token-request.ts'

/** Who the client is, and at which issuer. `scheme` is how its sessions present tokens to APIs. */
export interface OAuthClientOptions extends Omit<FetchOptions, 'sameCnonceAs'>, ClientAuthOptions {
  issuer: string
  clientId: string
  /** How tokens are obtained. Default: EPOP's grants if the issuer announces them, else DPoP. */
  flow?: Flow
  /** Stores the state: after each renewal, and before and after a key rotation. The next step waits for it. */
  onChange?: (state: SessionState, session: Session) => unknown
  /** Makes keys that `session.export()` can read. For servers only. Default: false. */
  extractable?: boolean
  /** On a serverless host, its function that lets a renewal finish after the response has gone. */
  waitUntil?: (work: Promise<void>) => unknown
}

/** One client of one issuer. It serves any number of users. */
export interface OAuthClient {
  /** Begins a log-in with PKCE. Send the user to `url`, and keep `pending`. */
  startLogin(options: LoginOptions): Promise<Login>
  /** Redeems the code in the URL that the user came back to. Without a key it makes a new one. */
  finishLogin(callbackUrl: string | URL, pending: PendingLogin, keyPair?: CryptoKeyPair): Promise<Session>
  /** A session for the client itself, with a DPoP-bound token. */
  clientCredentials(options?: ClientCredentialsOptions): Promise<Session>
  /** Continues from `session.state()`. Only one client at a time may use that state. */
  resume(state: SessionState): Session
  /** Continues from what `session.export()` gave, or from its JSON text. */
  import(exported: ExportedSession | string, options?: StoreOptions): Promise<Session>
}

const OPTIONS = [
  ...['issuer', 'clientId', 'clientSecret', 'clientAuth', 'assertionAudience', 'flow', 'onChange'],
  ...['extractable', 'waitUntil', 'scheme', 'allowHttp', 'fetch', 'now'],
] as (keyof OAuthClientOptions)[]

/**
 * Discovers an issuer and makes a client that obtains key-bound tokens from it.
 *
 * @example
 * const oauth = await createOAuthClient({ issuer: 'https://login.example.com', clientId: 'shop' })
 * const { url, pending } = await oauth.startLogin({ redirectUri, scope: 'openid offline_access' })
 * const session = await oauth.finishLogin(callbackUrl, pending)
 */
export async function createOAuthClient(options: OAuthClientOptions): Promise<OAuthClient> {
  options = option.copy(options, 'options', OPTIONS)
  if (options.flow !== undefined) option.oneOf(options.flow, 'flow', FLOWS)
  const fetchSettings = readFetchOptions(options)
  const issuer = readIssuer(options, fetchSettings)
  const waitUntil = option.callback(options.waitUntil, 'waitUntil')
  const context = {
    ...{ issuer, fetchSettings, waitUntil, now: fetchSettings.now, refreshes: new Refreshes(issuer) },
    resources: new Resources(fetchSettings),
    onChange: option.callback(options.onChange, 'onChange'),
    extractable: option.flag(options.extractable, 'extractable'),
    canRunAlone: waitUntil !== undefined || !dropsEndedRequests(),
  }

  const metadata = await issuer.metadata()
  const flow = options.flow ?? (announcesEpop(metadata) ? 'EPOP' : 'DPoP')
  if (flow === 'EPOP' && !announcesEpop(metadata)) throw new Error('epop: the issuer does not announce EPOP')

  async function keyFor(keyFlow: Flow, given: CryptoKeyPair | undefined): Promise<CryptoKeyPair> {
    await checkGivenKey(context, given)
    // EPOP §11.9 recommends Ed25519. ES256 is what DPoP issuers have in common.
    return (
      given ?? generateKeyPair(keyFlow === 'EPOP' ? 'Ed25519' : 'ES256', { extractable: context.extractable })
    )
  }

  return {
    async startLogin(login) {
      await checkGivenKey(context, login?.keyPair)
      return startLogin(issuer, flow, login)
    },
    async finishLogin(callbackUrl, pending, keyPair) {
      const key = await keyFor(option.oneOf(pending?.flow, 'pending.flow', FLOWS), keyPair)
      return createSession(context, await finishLogin(issuer, callbackUrl, pending, key))
    },
    async clientCredentials(wanted = {}) {
      option.members(wanted, 'options', ['scope', 'resource', 'keyPair', 'parameters'])
      return createSession(
        context,
        await clientCredentials(issuer, wanted, await keyFor('DPoP', wanted.keyPair)),
      )
    },
    resume(state) {
      option.oneOf(state?.flow, 'state.flow', FLOWS)
      option.text(state.accessToken, 'state.accessToken')
      checkKeyPair(state.keyPair)
      if (state.pendingKeyPair) checkKeyPair(state.pendingKeyPair)
      return createSession(context, state)
    },
    async import(exported, store = {}) {
      store = option.copy(store, 'options', ['onChange', 'lock'])
      const onChange = option.callback(store.onChange, 'onChange') ?? context.onChange
      if (option.callback(store.lock, 'lock') && !onChange) option.wrong('lock', 'needs "onChange"')
      return createSession(context, await importState(issuer, exported), store)
    },
  }
}

function readIssuer(options: OAuthClientOptions, { allowHttp, send, now }: FetchSettings): Issuer {
  const { issuer } = options
  if (!(allowHttp ? parseUrl(issuer) : isSecureUrl(issuer))) {
    option.wrong('issuer', 'must be an https URL (http only on loopback)')
  }
  return new Issuer({
    url: new URL(issuer),
    clientId: option.text(options.clientId, 'clientId'),
    clientAuthFor: readClientAuth(options),
    allowHttp,
    send: options.fetch ? send : sendFormAsText,
    now,
  })
}

/** React Native's `fetch` drops a `URLSearchParams` body. oauth4webapi has already set the content type. */
function sendFormAsText(url: string, init: RequestInit): Promise<Response> {
  return fetch(url, { ...init, body: init.body?.toString() })
}
