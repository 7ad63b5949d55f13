import type { IntrospectionOptions } from '../options.ts'
import { messageOf, Refusal } from '../refusal.ts'
import * as option from '../util/option.ts'
import type { JsonObject } from '../util/types.ts'
import { type ClientAuth, readClientAuth } from './client-auth.ts'
import { endpointOf } from './discovery.ts'
import { BadReply, fetchJson, secureUrl } from './fetch-json.ts'
import type { Remote } from './remote.ts'
import type { Presenter } from './token.ts'

const MODES = ['envelope', 'token'] as const

export interface Answer {
  claims: JsonObject
  /** Whether the issuer was shown the envelope. */
  sawEnvelope: boolean
  /** How long the answer may be cached, in milliseconds since the epoch. */
  keepUntil: number
}

/** Asks one issuer about opaque tokens (RFC 7662, EPOP §6.1.4). */
export class Introspector {
  readonly allowUntyped: boolean
  readonly #options: IntrospectionOptions
  readonly #metadata: Remote<JsonObject>
  readonly #authenticate: ClientAuth
  readonly #maxInFlight: number
  readonly #inFlight = new Map<string, Promise<Answer>>()

  constructor(
    options: IntrospectionOptions,
    issuer: string,
    metadata: Remote<JsonObject>,
    now: () => number,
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
    const keepUntil = this.#options.cache === false ? Number.NEGATIVE_INFINITY : freshUntil
    const answer = this.#post(envelope ?? token, envelope ? 'epop_token' : 'access_token')
      .then((claims) => ({ claims, sawEnvelope: envelope !== undefined, keepUntil }))
      .finally(() => this.#inFlight.delete(callKey))
    this.#inFlight.set(callKey, answer)
    return answer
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
