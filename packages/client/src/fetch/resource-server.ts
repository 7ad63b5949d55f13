import { Cache, estimateBytes, type JsonObject, MEGABYTE, parseUrl } from '@epop/core/internal/util'
import { fetchJson, METADATA_PATH } from '@epop/core/internal/wire'
import { ServerHints } from '../server-hints.ts'
import { createSharedCalls, type SharedCalls } from '../single-flight.ts'
import type { FetchSettings, Scheme } from './options.ts'

const METADATA_LIFETIME_MS = 300_000
const MAX_SERVERS = 200
const MAX_REJECTED_TOKENS = 200
const MAX_REJECTED_TOKEN_BYTES = 64 * 1024

/** What the client knows about one API. One origin can serve several APIs, each under its own path. */
export class ResourceServer {
  readonly metadataUrl: string
  readonly hints: ServerHints = new ServerHints()
  /** The scheme that the API last asked for in a challenge. */
  requestedScheme: Scheme | undefined
  /** The length of the last envelope that the API rejected as too long. */
  rejectedEnvelopeLength: number = Number.POSITIVE_INFINITY
  /** Access tokens that the API rejected right after they were issued, with the time of that rejection. */
  readonly rejectedNewTokens: Cache<number> = new Cache(MAX_REJECTED_TOKENS, {
    maxBytes: MAX_REJECTED_TOKEN_BYTES,
  })
  /** An estimate of the most memory that this object can hold with its current metadata. */
  bytes: number = MAX_REJECTED_TOKEN_BYTES
  readonly #onResize: () => void
  readonly #settings: FetchSettings
  readonly #fetches: SharedCalls<void> = createSharedCalls()
  #metadata: JsonObject | undefined
  #fetchedAt = Number.NEGATIVE_INFINITY

  constructor(metadataUrl: string, settings: FetchSettings, onResize: () => void) {
    this.#onResize = onResize
    this.metadataUrl = metadataUrl
    this.#settings = settings
  }

  /** Returns the API's RFC 9728 metadata, if it has any. A copy older than `maxAgeMs` is fetched again. */
  async metadata(maxAgeMs: number = METADATA_LIFETIME_MS): Promise<JsonObject | undefined> {
    if (Math.abs(this.#settings.now() - this.#fetchedAt) >= maxAgeMs) {
      await this.#fetches.share('', () => this.#fetchMetadata())
    }
    return this.#metadata
  }

  async #fetchMetadata(): Promise<void> {
    // Many APIs publish no metadata, so a failure is not an error. The previous copy stays in use.
    const document = await fetchJson(this.metadataUrl, undefined, this.#settings.send).catch(() => undefined)
    // RFC 9728 §3.3: metadata that describes another resource must not be used.
    if (hasOrigin(document?.resource, new URL(this.metadataUrl).origin)) this.#metadata = document
    this.#fetchedAt = this.#settings.now()
    this.bytes = MAX_REJECTED_TOKEN_BYTES + estimateBytes([this.metadataUrl, this.#metadata])
    this.#onResize()
  }
}

/** The APIs that a client has called, by base URL. */
export class ResourceServerCache {
  readonly #servers = new Cache<ResourceServer>(MAX_SERVERS, {
    maxBytes: 16 * MEGABYTE,
    bytesOf: ({ bytes }) => bytes,
  })
  readonly #settings: FetchSettings

  constructor(settings: FetchSettings) {
    this.#settings = settings
  }

  /** Returns the API whose base URL is the longest prefix of this URL, or else the one at the origin's root. */
  forUrl({ origin, pathname }: URL): ResourceServer {
    for (let path = pathname; ; path = path.slice(0, Math.max(0, path.lastIndexOf('/')))) {
      const known = this.#servers.get(origin + path)
      if (known) return this.#getOrCreate(origin + path, known.metadataUrl)
      if (!path) return this.#getOrCreate(origin, origin + METADATA_PATH)
    }
  }

  /** Returns the API that a challenge's `resource_metadata` points to, if that is on the request's origin. */
  forMetadataUrl(metadataUrl: string | undefined, requestUrl: URL): ResourceServer | undefined {
    if (!hasOrigin(metadataUrl, requestUrl.origin)) return undefined
    // RFC 9728 §3.1: removing the well-known part from the metadata's path leaves the resource's path.
    const path = new URL(metadataUrl).pathname.replace(METADATA_PATH, '').replace(/\/$/, '')
    return this.#getOrCreate(requestUrl.origin + (isUnderPath(requestUrl, path) ? path : ''), metadataUrl)
  }

  #getOrCreate(baseUrl: string, metadataUrl: string): ResourceServer {
    const known = this.#servers.get(baseUrl)
    // Setting an entry again makes the cache measure it again.
    const onResize = (): void => {
      if (this.#servers.get(baseUrl) === server) this.#servers.set(baseUrl, server)
    }
    const server: ResourceServer =
      known?.metadataUrl === metadataUrl ? known : new ResourceServer(metadataUrl, this.#settings, onResize)
    this.#servers.set(baseUrl, server)
    return server
  }
}

export function isUnderPath({ pathname }: URL, path: string): boolean {
  return `${pathname}/`.startsWith(path.replace(/\/?$/, '/'))
}

function hasOrigin(url: unknown, origin: string): url is string {
  return typeof url === 'string' && parseUrl(url)?.origin === origin
}
