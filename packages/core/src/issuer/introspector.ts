import { Refusal } from '../model/refusal.ts'
import type { Presenter } from '../model/token.ts'
import { Cache } from '../util/cache.ts'
import type { JsonObject } from '../util/json.ts'
import * as option from '../util/option.ts'
import { messageOf } from '../util/printable.ts'
import { type ClientAuth, readClientAuth } from './client-auth.ts'
import { endpointOf } from './discovery.ts'
import { BadReply, fetchJson, secureUrl } from './fetch-json.ts'
import type { IntrospectionOptions } from './introspection-options.ts'
import type { Remote } from './remote.ts'

const MODES = ['envelope', 'token'] as const

export interface Answer {
  claims: JsonObject
  /** Whether the issuer was shown the envelope. */
  sawEnvelope: boolean
  /** Whether the answer may still be used in place of asking again. */
  isCurrent(): boolean
}

/** Asks one issuer about opaque tokens (RFC 7662, EPOP §6.1.4). */
export class Introspector {
  readonly allowUntyped: boolean
  readonly #options: IntrospectionOptions
  readonly #metadata: Remote<JsonObject>
  readonly #authenticate: ClientAuth
  readonly #maxInFlight: number
  readonly #inFlight = new Map<string, Promise<Answer>>()
  /** By token, the number of the latest call that found it active. It can only end a cached answer. */
  readonly #latestCall: Cache<number>
  readonly #now: () => number
  #calls = 0

  constructor(
    options: IntrospectionOptions,
    issuer: string,
    metadata: Remote<JsonObject>,
    { now, cacheSize }: { now: () => number; cacheSize: number },
  ) {
    option.members(options, 'introspection', [
      'clientId',
      'clientSecret',
      'privateKey',
      'authMethod',
      'endpoint',
      'mode',
      'owns',
      'cache',
      'allowUntyped',
      'maxInFlight',
    ])
    option.optional(options.endpoint, 'introspection.endpoint', secureUrl)
    option.optional(options.mode, 'introspection.mode', (mode, name) => option.oneOf(mode, name, MODES))
    option.callback(options.owns, 'introspection.owns')
    option.flag(options.cache, 'introspection.cache')
    this.allowUntyped = option.flag(options.allowUntyped, 'introspection.allowUntyped')
    this.#maxInFlight = option.integer(options.maxInFlight ?? 128, 'introspection.maxInFlight', 1)
    this.#options = { ...options }
    this.#metadata = metadata
    this.#latestCall = new Cache(cacheSize)
    this.#now = now
    this.#authenticate = readClientAuth(options, issuer, now)
  }

  owns(token: string): boolean {
    try {
      return !this.#options.owns || this.#options.owns(token) === true
    } catch {
      return false
    }
  }

  async ask(token: string, presenter: Presenter): Promise<Answer> {
    try {
      const envelope = presenter.envelope && (await this.#wantsEnvelopes()) ? presenter.envelope : undefined
      // The issuer calls a thief's envelope inactive, so that answer is shared with no other key.
      const callKey = `${envelope ? presenter.jkt : ''} ${token}`
      return await (this.#inFlight.get(callKey) ??
        this.#start(callKey, token, envelope, presenter.freshUntil))
    } catch (error) {
      throw new Refusal('introspection_unavailable', undefined, messageOf(error))
    }
  }

  async #wantsEnvelopes(): Promise<boolean> {
    const { mode, endpoint } = this.#options
    if (mode) return mode === 'envelope'
    try {
      const { epop_supported: posture } = await this.#metadata.get()
      return posture === 'required' || posture === 'recommended'
    } catch (error) {
      // An issuer that is configured by hand may publish no metadata. We check `cnf.jkt` in either mode.
      if (endpoint) return false
      throw error
    }
  }

  #start(callKey: string, token: string, envelope: string | undefined, freshUntil: number): Promise<Answer> {
    if (this.#inFlight.size >= this.#maxInFlight) throw new Error(`${this.#maxInFlight} calls are in flight`)
    const answer = this.#call(token, envelope, freshUntil).finally(() => this.#inFlight.delete(callKey))
    this.#inFlight.set(callKey, answer)
    return answer
  }

  async #call(token: string, envelope: string | undefined, freshUntil: number): Promise<Answer> {
    const call = ++this.#calls
    const askedAt = this.#now()
    const claims = await this.#post(envelope ?? token, envelope ? 'epop_token' : 'access_token')
    // EPOP §6.2.5.4: a slow request or a late answer must not bring back the key from before a rotation.
    const isLatest = call > (this.#latestCall.get(token) ?? 0)
    if (isLatest && claims.active === true && this.#options.cache !== false) this.#latestCall.set(token, call)

    const isCurrent = (): boolean => {
      // A clock that is set back must not make the answer last longer.
      const now = this.#now()
      return askedAt <= now && now <= freshUntil && this.#latestCall.get(token) === call
    }
    return { claims, sawEnvelope: envelope !== undefined, isCurrent }
  }

  async #post(token: string, hint: string): Promise<JsonObject> {
    const url = this.#options.endpoint ?? endpointOf(await this.#metadata.get(), 'introspection_endpoint')
    const { headers = {}, form } = await this.#authenticate()
    const body = new URLSearchParams({ token, token_type_hint: hint, ...form })
    return fetchJson(url, { headers, body }).catch((error) => {
      // oidc-provider says this of anything shaped like a JWT. It is a verdict, not an outage.
      if (error instanceof BadReply && error.code === 'unsupported_token_type') return { active: false }
      throw error
    })
  }
}
