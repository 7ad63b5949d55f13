import type { Rctx } from '@epop/core'
import * as oauth from 'oauth4webapi'
import { cnonceOf, isSameCnonce } from '../cnonce.ts'
import { createEnvelope } from '../envelope.ts'
import { timeoutSignal } from '../fetch/abort.ts'
import { createProof } from '../proof.ts'
import { type Send, Server } from '../server.ts'
import type { ClientAuthFor } from './client-auth.ts'
import { announcesEpop, checkEndpoints, type Endpoint, endpointOf, type Metadata } from './metadata.ts'

/** Which grants obtain tokens: EPOP's own, or the ordinary ones with a DPoP proof. */
export type Flow = 'EPOP' | 'DPoP'

export const FLOWS: readonly Flow[] = ['EPOP', 'DPoP']

export interface IssuerSettings {
  url: URL
  clientId: string
  clientAuthFor: ClientAuthFor
  allowHttp: boolean
  send: Send
  now: () => number
}

/** The arguments that every oauth4webapi request takes. */
export interface Attempt {
  as: Metadata
  client: oauth.Client
  authenticate: oauth.ClientAuth
  http: Required<Omit<oauth.HttpRequestOptions<string, URLSearchParams | undefined>, 'headers'>>
}

const METADATA_LIFETIME_MS = 300_000
// Every request of a session may be waiting on one refresh, so no call may hang.
const TIMEOUT_MS = 30_000

/** One issuer: its metadata, clock and nonce, and how to call it. */
export class Issuer {
  readonly url: string
  readonly clientId: string
  readonly #settings: IssuerSettings
  readonly #server = new Server()
  #metadata: Metadata | undefined
  #readAt = Number.NEGATIVE_INFINITY

  constructor(settings: IssuerSettings) {
    this.url = settings.url.href
    this.clientId = settings.clientId
    this.#settings = settings
  }

  /** The local time in milliseconds. */
  now(): number {
    return this.#settings.now()
  }

  async metadata(maxAge: number = METADATA_LIFETIME_MS): Promise<Metadata> {
    if (this.#metadata && Math.abs(this.now() - this.#readAt) < maxAge) return this.#metadata
    try {
      this.#metadata = await this.#discover()
    } catch (error) {
      // After a failed read, the last copy is the best guess.
      if (!this.#metadata) throw error
    }
    this.#readAt = this.now()
    return this.#metadata
  }

  /** An envelope for this issuer. The callers of `call` sign with it, so that a retry is signed afresh. */
  async envelope(
    keyPair: CryptoKeyPair,
    claims: { ntk?: string; jkt?: string; rctx?: Rctx },
  ): Promise<string> {
    const metadata = await this.metadata()
    // EPOP §8.1: no envelope goes to a server that does not take them.
    if (!announcesEpop(metadata)) throw new Error('epop: the issuer does not announce EPOP')
    const { ntk: accessToken, jkt, rctx } = claims
    const cnonce = cnonceOf(metadata)
    return createEnvelope({ keyPair, accessToken, jkt, rctx, cnonce, now: () => this.#issuerNow() })
  }

  /**
   * Runs one request and its processing, with a DPoP proof if a key is given. A refusal is tried once
   * more if it shows that our nonce, clock or cnonce seed was wrong: such a refusal has changed nothing.
   */
  async call<Result>(
    endpoint: Endpoint,
    request: (attempt: Attempt) => Promise<Result>,
    dpopKey?: CryptoKeyPair,
  ): Promise<Result> {
    const first = await this.#attempt(endpoint, dpopKey)
    const { clockOffset } = this.#server
    try {
      return await request(first)
    } catch (error) {
      const isRefusal =
        error instanceof oauth.ResponseBodyError || error instanceof oauth.WWWAuthenticateChallengeError
      if (!isRefusal || error.status >= 500) throw error
      const hasNewSeed = !dpopKey && !isSameCnonce(cnonceOf(first.as), cnonceOf(await this.metadata(0)))
      const hasNewTime = clockOffset !== this.#server.clockOffset
      if (!hasNewSeed && !hasNewTime && !oauth.isDPoPNonceError(error)) throw error
      return request(await this.#attempt(endpoint, dpopKey))
    }
  }

  #issuerNow(): number {
    return this.now() + this.#server.clockOffset
  }

  async #attempt(endpoint: Endpoint, dpopKey: CryptoKeyPair | undefined): Promise<Attempt> {
    const { clientId, clientAuthFor } = this.#settings
    const skew = Math.round((this.#issuerNow() - Date.now()) / 1000)
    const client = { client_id: clientId, [oauth.clockSkew]: skew }
    const as = await this.metadata()
    const authenticate = clientAuthFor(endpointOf(as, endpoint))
    return { as, client, authenticate, http: this.#http(dpopKey) }
  }

  #http(keyPair?: CryptoKeyPair): Attempt['http'] {
    const { send } = this.#settings
    return {
      signal: () => timeoutSignal(TIMEOUT_MS),
      // `checkEndpoints` has seen to this, and lets loopback through.
      [oauth.allowInsecureRequests]: true,
      [oauth.customFetch]: async (url, init) => {
        const headers = new Headers(init.headers)
        if (keyPair) {
          const accessToken = /^DPoP (.+)/.exec(headers.get('authorization') ?? '')?.[1]
          const signing = { keyPair, accessToken, nonce: this.#server.nonce, now: () => this.#issuerNow() }
          headers.set('dpop', await createProof({ ...signing, url, method: init.method }))
        }
        const response = await send(url, { ...init, headers })
        // An issuer refuses with 400 where an API does with 401.
        this.#server.learn(response.headers, [400, 401].includes(response.status), this.now())
        return response
      },
    }
  }

  async #discover(): Promise<Metadata> {
    const { url, allowHttp } = this.#settings
    let response = await oauth.discoveryRequest(url, this.#http())
    if (response.status !== 200) {
      await response.body?.cancel()
      response = await oauth.discoveryRequest(url, { ...this.#http(), algorithm: 'oauth2' })
    }
    const metadata = await oauth.processDiscoveryResponse(url, response)
    if (!allowHttp) checkEndpoints(metadata)
    return metadata
  }
}
