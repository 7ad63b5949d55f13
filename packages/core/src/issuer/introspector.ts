import { Refusal } from '../model/refusal.ts'
import type { TokenPresentation } from '../model/token.ts'
import type { Cache } from '../util/cache.ts'
import type { JsonObject } from '../util/json.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { withTimeout } from '../util/with-timeout.ts'
import { type CachedDocument, REFRESH_WAIT_MS } from './cached-document.ts'
import { type ClientAuth, parseClientAuth } from './client-auth.ts'
import { endpointOf } from './discovery.ts'
import { BadResponse, type Fetch, fetchJson } from './fetch-json.ts'
import { type IntrospectionOptions, parseIntrospectionOptions } from './introspection-options.ts'

/** Janssen sends `null` for members that are not set. Any other member that is `null` is left as it is. */
const OPTIONAL_MEMBERS = ['iss', 'aud', 'exp', 'nbf', 'iat', 'token_type', 'cnf']

/** How to reach one issuer. */
export interface IssuerConnection {
  issuer: string
  /** The issuer's metadata, which is fetched on first use. */
  metadata: CachedDocument<JsonObject>
  allowHttp: boolean
  fetch: Fetch
}

export interface IntrospectionResult {
  claims: JsonObject
  /** The envelope that was sent to the issuer in place of the token, if any. */
  envelope: string | undefined
  /** Whether the response may still be used instead of a new call. */
  isCurrent(): boolean
}

/** How long the record of a call outlives its response, so that an earlier call that is slow still finds it. */
const LATE_CALL_MS = 60_000

/** Numbers the calls of all introspectors, because those of one verifier share a cache. */
let calls = 0

/** Introspects tokens at one issuer (RFC 7662, EPOP §6.1.4). */
export class Introspector {
  readonly options: Readonly<IntrospectionOptions>
  readonly #connection: IssuerConnection
  readonly #authenticate: ClientAuth
  readonly #inFlight: SingleFlight<IntrospectionResult>
  /** Observers have a limit of their own, so that their slow calls leave room for the guards'. */
  readonly #observersInFlight: SingleFlight<IntrospectionResult>
  /**
   * For each token, the number of the latest call that reported its state. Older responses are no longer
   * used.
   */
  readonly #latestCall: Cache<number>
  readonly #now: () => number

  constructor(
    options: IntrospectionOptions,
    connection: IssuerConnection,
    { now, latestCalls }: { now: () => number; latestCalls: Cache<number> },
  ) {
    this.options = parseIntrospectionOptions(options, connection.allowHttp)
    this.#connection = connection
    this.#authenticate = parseClientAuth(options, connection.issuer, now)
    const maxInFlight = options.maxInFlight ?? 128
    this.#inFlight = new SingleFlight(maxInFlight)
    this.#observersInFlight = new SingleFlight(maxInFlight)
    this.#latestCall = latestCalls
    this.#now = now
  }

  owns(token: string): boolean {
    try {
      return !this.options.owns || this.options.owns(token) === true
    } catch {
      return false
    }
  }

  async introspect(token: string, presentation: TokenPresentation): Promise<IntrospectionResult> {
    try {
      return await this.#introspectInMode(token, presentation)
    } catch (error) {
      throw new Refusal('introspection_unavailable', undefined, messageOf(error))
    }
  }

  /**
   * Sends the envelope or the bare token, as `mode` or the metadata says. The caller checks `cnf.jkt` either
   * way.
   */
  async #introspectInMode(token: string, presentation: TokenPresentation): Promise<IntrospectionResult> {
    const { mode, endpoint } = this.options
    const { metadata } = this.#connection
    // Without a cache, a request must not join a call that began before it, and perhaps before a revocation.
    // Every call changes this count, so only requests that were waiting when a call began have its key.
    const key = `${this.options.cache === false ? calls : ''} ${token}`
    const share = (shown: TokenPresentation): Promise<IntrospectionResult> => this.#share(key, token, shown)
    const bare = { ...presentation, envelope: undefined }
    // An issuer may accept an envelope only once, so an observer leaves it for the guard.
    if (!presentation.envelope || presentation.isObserver || mode === 'token') return share(bare)
    if (mode) return share(presentation)
    const known = endpoint ? metadata.usableCopy : await metadata.get(presentation.waitUntil)
    if (known) return share(announcesEpop(known) ? presentation : bare)

    // With `endpoint` set, the issuer may publish no metadata. So discovery is tried only after an unusable
    // response.
    const result = await share(bare)
    const { active, token_type: type, aud } = result.claims
    if (active === true && ((type ?? aud) !== undefined || this.options.allowUntyped)) return result
    const found = await withTimeout(REFRESH_WAIT_MS, metadata.get()).catch(() => undefined)
    return found && announcesEpop(found) ? share(presentation) : result
  }

  async #share(key: string, token: string, presentation: TokenPresentation): Promise<IntrospectionResult> {
    const { envelope, jkt, mustAsk, isObserver } = presentation
    const inFlight = isObserver ? this.#observersInFlight : this.#inFlight
    const call = (): Promise<IntrospectionResult> => this.#call(token, presentation)
    if (!mustAsk) {
      const result = await inFlight.share(`${envelope ? jkt : ''} ${key}`, call)
      // The issuer reports an expired envelope as inactive, which says nothing about the token in a fresh
      // one.
      if (result.claims.active === true || result.envelope === envelope) return result
    }
    return inFlight.runAlone(call)
  }

  async #call(
    token: string,
    { envelope, freshUntil, waitUntil, isObserver }: TokenPresentation,
  ): Promise<IntrospectionResult> {
    const call = ++calls
    const calledAt = this.#now()
    const { metadata, allowHttp } = this.#connection
    const url =
      this.options.endpoint ?? endpointOf(await metadata.get(waitUntil), 'introspection_endpoint', allowHttp)
    const claims = await this.#post(url, envelope ?? token, envelope ? 'epop_token' : 'access_token')

    // EPOP §6.2.5.4: a slow request or a late response must not restore the key from before a rotation.
    const latest = this.#latestCall.get(token)
    const isDecisive = claims.active === true || (!envelope && !isObserver && latest !== undefined)
    if (isDecisive && call > (latest ?? 0) && this.options.cache !== false) {
      const now = this.#now()
      this.#latestCall.set(token, call, 1, now, Math.max(now, freshUntil) + LATE_CALL_MS)
    }

    const isCurrent = (): boolean => {
      // A clock that is set back must not make the response last longer.
      const now = this.#now()
      return calledAt <= now && now <= freshUntil && this.#latestCall.get(token) === call
    }
    return { claims, envelope, isCurrent }
  }

  async #post(url: string, token: string, hint: string): Promise<JsonObject> {
    const { headers = {}, form } = await this.#authenticate()
    const body = new URLSearchParams({ token, token_type_hint: hint, ...form })
    return fetchJson(url, { headers, body }, this.#connection.fetch).then(normalizeResponse, (error) => {
      // oidc-provider returns this error for anything that looks like a JWT. It is a refusal, not an outage.
      if (error instanceof BadResponse && error.code === 'unsupported_token_type') return { active: false }
      throw error
    })
  }
}

function normalizeResponse(response: JsonObject): JsonObject {
  const { active = false } = response
  // RFC 7662 §2.2 demands a boolean. Anything else is the issuer's fault, and no revocation.
  if (typeof active !== 'boolean') {
    throw new Error(
      `"active" must be true or false, and the issuer sent the type ${active === null ? null : typeof active}`,
    )
  }
  const isUnset = (name: string): boolean => response[name] === null
  if (!OPTIONAL_MEMBERS.some(isUnset)) return response
  return Object.fromEntries(
    Object.entries(response).filter(([name]) => !(isUnset(name) && OPTIONAL_MEMBERS.includes(name))),
  )
}

function announcesEpop({ epop_supported: support }: JsonObject): boolean {
  return support === 'required' || support === 'recommended'
}
