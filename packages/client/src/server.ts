import type { JsonObject } from '@epop/core/internal/util'
import { fetchJson, METADATA_PATH } from '@epop/core/internal/wire'

/** The part of `fetch` that the client calls. */
export type Send = (url: string, init: RequestInit) => Promise<Response>

const METADATA_LIFETIME_MS = 300_000
// `Date` has whole seconds, and a reply takes time to arrive.
const CLOCK_TOLERANCE_MS = 3000

/** What the client has learnt about one origin. None of it is ever applied to another. */
export class Server {
  nonce: string | undefined
  /** What to add to our clock to get this server's, in milliseconds. */
  clockOffset = 0
  readonly #origin: string
  readonly #send: Send
  readonly #now: () => number
  #metadataUrl: string
  #metadata: JsonObject | undefined
  #readAt: number | undefined
  #reading: Promise<void> | undefined

  constructor(origin: string, send: Send, now: () => number) {
    this.#origin = origin
    this.#send = send
    this.#now = now
    this.#metadataUrl = origin + METADATA_PATH
  }

  /** The server's RFC 9728 metadata, if it has any. */
  async metadata(): Promise<JsonObject | undefined> {
    const isFresh = this.#readAt !== undefined && Math.abs(this.#now() - this.#readAt) < METADATA_LIFETIME_MS
    return isFresh ? this.#metadata : this.rereadMetadata()
  }

  async rereadMetadata(): Promise<JsonObject | undefined> {
    this.#reading ??= this.#read().finally(() => {
      this.#reading = undefined
    })
    await this.#reading
    return this.#metadata
  }

  /** Takes note of a response's nonce and, from a 401, of the server's time and where its metadata is. */
  learn({ status, headers }: Response): void {
    this.nonce = headers.get('dpop-nonce') || this.nonce
    if (status !== 401) return
    const offset = Date.parse(headers.get('date') ?? '') - this.#now()
    if (Math.abs(offset - this.clockOffset) > CLOCK_TOLERANCE_MS) this.clockOffset = offset
    const url = /resource_metadata="([^"]+)"/.exec(headers.get('www-authenticate') ?? '')?.[1]
    if (this.#isOwn(url)) this.#metadataUrl = url
  }

  async #read(): Promise<void> {
    // Many APIs publish none, and after a failed read the last copy is the best guess.
    const document = await fetchJson(this.#metadataUrl, undefined, this.#send).catch(() => undefined)
    // RFC 9728 §3.3: a document about another resource must not be used.
    if (this.#isOwn(document?.resource)) this.#metadata = document
    this.#readAt = this.#now()
  }

  #isOwn(url: unknown): url is string {
    return typeof url === 'string' && URL.canParse(url) && new URL(url).origin === this.#origin
  }
}
