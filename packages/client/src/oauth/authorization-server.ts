import type { Rctx } from '@epop/core'
import * as oauth from 'oauth4webapi'
import { timeoutSignal } from '../abort.ts'
import { cnonceOf, isSameCnonce } from '../cnonce.ts'
import type { Send } from '../fetch/options.ts'
import { createEnvelope, createProof } from '../proofs.ts'
import { ServerHints } from '../server-hints.ts'
import type { ClientAuthFor } from './client-auth.ts'
import { isRejection } from './errors.ts'
import {
  checkEndpointsAreHttps,
  type Endpoint,
  endpointUrl,
  type Metadata,
  supportsEpop,
} from './metadata.ts'

/** How tokens are obtained: with EPOP's grant types, or with the standard ones and a DPoP proof. */
export type Flow = 'EPOP' | 'DPoP'

export const FLOWS: readonly Flow[] = ['EPOP', 'DPoP']

export interface AuthorizationServerSettings {
  url: URL
  clientId: string
  clientAuthFor: ClientAuthFor
  allowHttp: boolean
  send: Send
  now: () => number
}

/** The arguments that oauth4webapi's request functions take. */
export interface RequestArguments {
  as: Metadata
  client: oauth.Client
  clientAuth: oauth.ClientAuth
  httpOptions: Required<Omit<oauth.HttpRequestOptions<string, URLSearchParams | undefined>, 'headers'>>
}

const METADATA_LIFETIME_MS = 300_000
// All requests of a session may be waiting for one refresh, so a call to the issuer must not hang.
const TIMEOUT_MS = 30_000

/** The client's connection to its issuer. It caches the issuer's metadata, DPoP nonce and clock offset. */
export class AuthorizationServer {
  readonly url: string
  readonly clientId: string
  readonly #settings: AuthorizationServerSettings
  readonly #hints = new ServerHints()
  #metadata: Metadata | undefined
  #fetchedAt = Number.NEGATIVE_INFINITY

  constructor(settings: AuthorizationServerSettings) {
    this.url = settings.url.href
    this.clientId = settings.clientId
    this.#settings = settings
  }

  /** Returns the local time in milliseconds. */
  now(): number {
    return this.#settings.now()
  }

  /** Returns the issuer's metadata. A copy older than `maxAgeMs` is fetched again. */
  async metadata(maxAgeMs: number = METADATA_LIFETIME_MS): Promise<Metadata> {
    if (this.#metadata && Math.abs(this.now() - this.#fetchedAt) < maxAgeMs) return this.#metadata
    try {
      this.#metadata = await this.#discover()
    } catch (error) {
      // If discovery fails, the previous copy stays in use.
      if (!this.#metadata) throw error
    }
    this.#fetchedAt = this.now()
    return this.#metadata
  }

  /** Creates an envelope for this issuer. Call it inside the callback of `request`, so that a retry gets a new one. */
  async createEnvelope(
    keyPair: CryptoKeyPair,
    claims: { ntk?: string; jkt?: string; rctx?: Rctx },
  ): Promise<string> {
    const metadata = await this.metadata()
    // EPOP §8.1: never send an envelope to a server that does not support EPOP.
    if (!supportsEpop(metadata)) throw new Error('epop: the issuer does not announce EPOP')
    const { ntk: accessToken, jkt, rctx } = claims
    const cnonce = cnonceOf(metadata)
    return createEnvelope({ keyPair, accessToken, jkt, rctx, cnonce, now: () => this.#serverTime() })
  }

  /**
   * Runs `send`, which makes one request and processes its response. With `dpopKey`, the request gets a DPoP proof.
   * It is retried once if it was rejected and the nonce, clock offset or cnonce seed turns out to be outdated.
   */
  async request<Result>(
    endpoint: Endpoint,
    send: (args: RequestArguments) => Promise<Result>,
    dpopKey?: CryptoKeyPair,
  ): Promise<Result> {
    const first = await this.#requestArguments(endpoint, dpopKey)
    const { clockOffset } = this.#hints
    try {
      return await send(first)
    } catch (error) {
      if (!isRejection(error)) throw error
      const hasNewSeed = !dpopKey && !isSameCnonce(cnonceOf(first.as), cnonceOf(await this.metadata(0)))
      const hasNewClockOffset = clockOffset !== this.#hints.clockOffset
      if (!hasNewSeed && !hasNewClockOffset && !oauth.isDPoPNonceError(error)) throw error
      return send(await this.#requestArguments(endpoint, dpopKey))
    }
  }

  #serverTime(): number {
    return this.now() + this.#hints.clockOffset
  }

  async #requestArguments(endpoint: Endpoint, dpopKey: CryptoKeyPair | undefined): Promise<RequestArguments> {
    const { clientId, clientAuthFor } = this.#settings
    const skew = Math.round((this.#serverTime() - Date.now()) / 1000)
    const client = { client_id: clientId, [oauth.clockSkew]: skew }
    const as = await this.metadata()
    const clientAuth = clientAuthFor(endpointUrl(as, endpoint))
    return { as, client, clientAuth, httpOptions: this.#httpOptions(dpopKey) }
  }

  #httpOptions(keyPair?: CryptoKeyPair): RequestArguments['httpOptions'] {
    const { send } = this.#settings
    return {
      signal: () => timeoutSignal(TIMEOUT_MS),
      // `checkEndpointsAreHttps` replaces oauth4webapi's check, which would also reject HTTP on loopback.
      [oauth.allowInsecureRequests]: true,
      [oauth.customFetch]: async (url, init) => {
        const headers = new Headers(init.headers)
        if (keyPair) {
          const accessToken = /^DPoP (.+)/.exec(headers.get('authorization') ?? '')?.[1]
          const signing = { keyPair, accessToken, nonce: this.#hints.nonce, now: () => this.#serverTime() }
          headers.set('dpop', await createProof({ ...signing, url, method: init.method }))
        }
        const response = await send(url, { ...init, headers })
        // A token endpoint rejects a proof with 400, and a UserInfo endpoint with 401.
        this.#hints.update(response.headers, [400, 401].includes(response.status), this.now())
        return response
      },
    }
  }

  /** Tries OpenID Connect discovery, and then RFC 8414. */
  async #discover(): Promise<Metadata> {
    const { url, allowHttp } = this.#settings
    let response = await oauth.discoveryRequest(url, this.#httpOptions())
    if (response.status !== 200) {
      await response.body?.cancel()
      response = await oauth.discoveryRequest(url, { ...this.#httpOptions(), algorithm: 'oauth2' })
    }
    const metadata = await oauth.processDiscoveryResponse(url, response)
    if (!allowHttp) checkEndpointsAreHttps(metadata)
    return metadata
  }
}
