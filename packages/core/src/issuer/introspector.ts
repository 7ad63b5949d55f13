import { Refusal } from '../model/refusal.ts'
import type { Presenter } from '../model/token.ts'
import type { Cache } from '../util/cache.ts'
import type { JsonObject } from '../util/json.ts'
import { messageOf } from '../util/printable.ts'
import { SingleFlight } from '../util/single-flight.ts'
import { within } from '../util/within.ts'
import { type ClientAuth, readClientAuth } from './client-auth.ts'
import { endpointOf } from './discovery.ts'
import { BadReply, fetchJson } from './fetch-json.ts'
import { type IntrospectionOptions, readIntrospectionOptions } from './introspection-options.ts'
import type { Link } from './link.ts'
import { PATIENCE_MS } from './remote.ts'

/** Janssen sends `null` for members that are not set. Any other member that is `null` is left as it is. */
const OPTIONAL_MEMBERS = ['iss', 'aud', 'exp', 'nbf', 'iat', 'token_type', 'cnf']

export interface Answer {
  claims: JsonObject
  /** The envelope that the issuer was shown, if any. */
  envelope: string | undefined
  /** Whether the answer may still be used in place of asking again. */
  isCurrent(): boolean
}

/** How long the record of a call outlives its response, so that an earlier call that is slow still finds it. */
const LATE_CALL_MS = 60_000

/** Numbers the calls of all introspectors, because those of one verifier share a cache. */
let calls = 0

/** Asks one issuer about tokens (RFC 7662, EPOP §6.1.4). */
export class Introspector {
  readonly options: Readonly<IntrospectionOptions>
  readonly #link: Link
  readonly #authenticate: ClientAuth
  readonly #flights: SingleFlight<Answer>
  /** By token, the number of the latest call that told its state. It can only end a cached answer. */
  readonly #latestCall: Cache<number>
  readonly #now: () => number

  constructor(
    options: IntrospectionOptions,
    link: Link,
    { now, latestCalls }: { now: () => number; latestCalls: Cache<number> },
  ) {
    this.options = readIntrospectionOptions(options, link.allowHttp)
    this.#link = link
    this.#authenticate = readClientAuth(options, link.issuer, now)
    this.#flights = new SingleFlight(options.maxInFlight ?? 128)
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

  async ask(token: string, presenter: Presenter): Promise<Answer> {
    try {
      return await this.#askInMode(token, presenter)
    } catch (error) {
      throw new Refusal('introspection_unavailable', undefined, messageOf(error))
    }
  }

  /** We check `cnf.jkt` in either mode. */
  async #askInMode(token: string, presenter: Presenter): Promise<Answer> {
    const { mode, endpoint } = this.options
    const { metadata } = this.#link
    // Without a cache, a request must not join a call that began before it, and perhaps before a revocation.
    // Every call changes this count, so only requests that were waiting when a call began have its key.
    const key = `${this.options.cache === false ? calls : ''} ${token}`
    const share = (shown: Presenter): Promise<Answer> => this.#share(key, token, shown)
    const bare = { ...presenter, envelope: undefined }
    if (!presenter.envelope || mode === 'token') return share(bare)
    if (mode) return share(presenter)
    const known = endpoint ? metadata.held : await metadata.get(presenter.waitUntil)
    if (known) return share(announcesEpop(known) ? presenter : bare)

    // An issuer that is set up by hand may publish no metadata, so only an answer that is of no use sends us there.
    const answer = await share(bare)
    const { active, token_type: type, aud } = answer.claims
    if (active === true && ((type ?? aud) !== undefined || this.options.allowUntyped)) return answer
    const found = await within(PATIENCE_MS, metadata.get()).catch(() => undefined)
    return found && announcesEpop(found) ? share(presenter) : answer
  }

  async #share(key: string, token: string, presenter: Presenter): Promise<Answer> {
    const { envelope, jkt, mustAsk } = presenter
    const call = (): Promise<Answer> => this.#call(token, presenter)
    if (!mustAsk) {
      const answer = await this.#flights.share(`${envelope ? jkt : ''} ${key}`, call)
      // The issuer calls a stale envelope inactive, which says nothing of the token in a fresh one.
      if (answer.claims.active === true || answer.envelope === envelope) return answer
    }
    return this.#flights.runAlone(call)
  }

  async #call(token: string, { envelope, freshUntil, waitUntil }: Presenter): Promise<Answer> {
    const call = ++calls
    const askedAt = this.#now()
    const { metadata, allowHttp } = this.#link
    const url =
      this.options.endpoint ?? endpointOf(await metadata.get(waitUntil), 'introspection_endpoint', allowHttp)
    const claims = await this.#post(url, envelope ?? token, envelope ? 'epop_token' : 'access_token')

    // EPOP §6.2.5.4: a slow request or a late answer must not bring back the key from before a rotation.
    const latest = this.#latestCall.get(token)
    const tellsState = claims.active === true || (!envelope && latest !== undefined)
    if (tellsState && call > (latest ?? 0) && this.options.cache !== false) {
      const now = this.#now()
      this.#latestCall.set(token, call, 1, now, Math.max(now, freshUntil) + LATE_CALL_MS)
    }

    const isCurrent = (): boolean => {
      // A clock that is set back must not make the answer last longer.
      const now = this.#now()
      return askedAt <= now && now <= freshUntil && this.#latestCall.get(token) === call
    }
    return { claims, envelope, isCurrent }
  }

  async #post(url: string, token: string, hint: string): Promise<JsonObject> {
    const { headers = {}, form } = await this.#authenticate()
    const body = new URLSearchParams({ token, token_type_hint: hint, ...form })
    return fetchJson(url, { headers, body }, this.#link.fetch).then(normalizeResponse, (error) => {
      // oidc-provider says this of anything shaped like a JWT. It is a verdict, not an outage.
      if (error instanceof BadReply && error.code === 'unsupported_token_type') return { active: false }
      throw error
    })
  }
}

function normalizeResponse(response: JsonObject): JsonObject {
  const { active = false } = response
  // RFC 7662 §2.2 demands a boolean. Anything else is the issuer's fault, and no revocation.
  if (typeof active !== 'boolean') {
    throw new Error(
      `"active" must be true or false, and the issuer sent ${active === null ? null : `a ${typeof active}`}`,
    )
  }
  const isUnset = (name: string): boolean => response[name] === null
  if (!OPTIONAL_MEMBERS.some(isUnset)) return response
  return Object.fromEntries(
    Object.entries(response).filter(([name]) => !(isUnset(name) && OPTIONAL_MEMBERS.includes(name))),
  )
}

function announcesEpop({ epop_supported: posture }: JsonObject): boolean {
  return posture === 'required' || posture === 'recommended'
}
