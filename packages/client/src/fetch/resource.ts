import { Cache, estimateBytes, type JsonObject, MEGABYTE, parseUrl } from '@epop/core/internal/util'
import { fetchJson, METADATA_PATH } from '@epop/core/internal/wire'
import { Server } from '../server.ts'
import { type Share, sharing } from '../shared.ts'
import type { FetchSettings, Scheme } from './settings.ts'

const METADATA_LIFETIME_MS = 300_000
const MAX_RESOURCES = 200
const MAX_FUTILE = 200
const MAX_FUTILE_BYTES = 64 * 1024

/** What the client has learnt about one API. An origin can serve several, each under its own path. */
export class Resource extends Server {
  readonly metadataUrl: string
  /** The scheme that a refusal last asked for. */
  scheme: Scheme | undefined
  /** The length from which it has refused an envelope as too long. */
  headerLimit: number = Number.POSITIVE_INFINITY
  /** Tokens that it refused although they were brand new, and when. */
  readonly futile: Cache<number> = new Cache(MAX_FUTILE, { maxBytes: MAX_FUTILE_BYTES })
  /** The memory that it may hold. */
  bytes: number = MAX_FUTILE_BYTES
  readonly #onResize: () => void
  readonly #settings: FetchSettings
  readonly #share: Share<void> = sharing()
  #metadata: JsonObject | undefined
  #readAt = Number.NEGATIVE_INFINITY

  constructor(metadataUrl: string, settings: FetchSettings, onResize: () => void) {
    super()
    this.#onResize = onResize
    this.metadataUrl = metadataUrl
    this.#settings = settings
  }

  /** Its RFC 9728 metadata, if it has any. */
  async metadata(maxAge: number = METADATA_LIFETIME_MS): Promise<JsonObject | undefined> {
    if (Math.abs(this.#settings.now() - this.#readAt) >= maxAge) await this.#share('', () => this.#read())
    return this.#metadata
  }

  async #read(): Promise<void> {
    // Many APIs publish none, and after a failed read the last copy is the best guess.
    const document = await fetchJson(this.metadataUrl, undefined, this.#settings.send).catch(() => undefined)
    // RFC 9728 §3.3: a document about another resource must not be used.
    if (isAt(document?.resource, new URL(this.metadataUrl).origin)) this.#metadata = document
    this.#readAt = this.#settings.now()
    this.bytes = MAX_FUTILE_BYTES + estimateBytes([this.metadataUrl, this.#metadata])
    this.#onResize()
  }
}

/** The APIs that a client has called, by the URL under which each lies. */
export class Resources {
  readonly #known = new Cache<Resource>(MAX_RESOURCES, {
    maxBytes: 16 * MEGABYTE,
    bytesOf: ({ bytes }) => bytes,
  })
  readonly #settings: FetchSettings

  constructor(settings: FetchSettings) {
    this.#settings = settings
  }

  /** The one with the longest path that holds the URL, or else the origin's own. */
  at({ origin, pathname }: URL): Resource {
    for (let path = pathname; ; path = path.slice(0, Math.max(0, path.lastIndexOf('/')))) {
      const known = this.#known.get(origin + path)
      if (known) return this.#keep(origin + path, known.metadataUrl)
      if (!path) return this.#keep(origin, origin + METADATA_PATH)
    }
  }

  /** The one whose metadata a refusal of `url` points to. */
  named(metadataUrl: string | undefined, url: URL): Resource | undefined {
    if (!isAt(metadataUrl, url.origin)) return undefined
    // RFC 9728 §3.1: around the well-known name stands the resource's own path.
    const path = new URL(metadataUrl).pathname.replace(METADATA_PATH, '').replace(/\/$/, '')
    return this.#keep(url.origin + (isWithin(url, path) ? path : ''), metadataUrl)
  }

  #keep(base: string, metadataUrl: string): Resource {
    const known = this.#known.get(base)
    const onResize = (): void => {
      if (this.#known.get(base) === resource) this.#known.set(base, resource)
    }
    const resource: Resource =
      known?.metadataUrl === metadataUrl ? known : new Resource(metadataUrl, this.#settings, onResize)
    this.#known.set(base, resource)
    return resource
  }
}

export function isWithin({ pathname }: URL, path: string): boolean {
  return `${pathname}/`.startsWith(path.replace(/\/?$/, '/'))
}

function isAt(url: unknown, origin: string): url is string {
  return typeof url === 'string' && parseUrl(url)?.origin === origin
}
