// Binds a request's headers and body to its proof, for a route whose rule has `bind`.
import { backend, hashHeader } from '@epop/core/internal/crypto'
import { option, readBoundHeaders } from '@epop/core/internal/options'
import { isRecord } from '@epop/core/internal/util'

/** The parts of a request, beyond its URL and method, that its proof covers. A rule's own `bind` fits here. */
export interface BindOptions {
  /** The headers to cover. */
  headers?: readonly string[]
  /** Adds `Content-Digest` (RFC 9530), and covers it together with `Content-Type` and `Content-Encoding`. */
  body?: boolean
  /** Only a server uses this. */
  maxBodyBytes?: number
}

/** A proof's `hdr`: the base64url SHA-256 of each covered header, by lower-case name. */
export type HeaderHashes = Readonly<Record<string, string>>

/** `BindOptions` after validation. */
export interface BindSettings {
  headers: readonly string[]
  body: boolean
}

/** What `bindRequest` returns. Send these headers and this body, with `hdr` in the proof. */
export interface BoundRequest {
  headers: Headers
  body: BodyInit | null
  hdr: HeaderHashes | undefined
}

const BODY_HEADERS = ['content-digest', 'content-type', 'content-encoding']

/**
 * Prepares a request that you sign and send yourself. A client's `fetch` does this for you.
 *
 * @example
 * const { headers, body, hdr } = await bindRequest({ body: true }, { body: new URLSearchParams({ amount: '10' }) })
 * headers.set('dpop', await createProof({ keyPair, accessToken, url, method: 'POST', hdr }))
 */
export async function bindRequest(
  bind: BindOptions,
  request: Pick<RequestInit, 'headers' | 'body'>,
): Promise<BoundRequest> {
  const settings = parseBind(bind, 'bind')
  const headers = new Headers(request.headers)
  const body = settings.body ? await encodeBody(request.body ?? null, headers) : (request.body ?? null)
  requireHeaders(settings, headers)
  return { headers, body, hdr: await bindHeaders(settings, headers, body) }
}

export function parseBind(value: unknown, name: string): BindSettings {
  const bind = option.copy(value as BindOptions, name, ['headers', 'body', 'maxBodyBytes'])
  return { headers: readBoundHeaders(bind.headers), body: option.flag(bind.body, 'bind.body') }
}

/** The server would refuse such a request without saying why. */
export function requireHeaders(bind: BindSettings, headers: Headers): void {
  const missing = bind.headers.find((name) => !headers.has(name) && !(bind.body && name === 'content-digest'))
  if (missing) option.wrong('bind.headers', `names ${missing}, which the request does not have`)
}

export function isStream(body: BodyInit | null): boolean {
  return typeof body === 'object' && body !== null && ('getReader' in body || Symbol.asyncIterator in body)
}

/**
 * Returns the bytes that `fetch` would send, and sets the `Content-Type` that it would add. They are encoded only
 * once, because a `FormData` gets a new boundary each time.
 */
export async function encodeBody(body: BodyInit | null, headers: Headers): Promise<BodyInit | null> {
  if (body === null) return null
  if (isStream(body)) {
    if (headers.has('content-digest')) return body
    option.wrong(
      'bind.body',
      'cannot hash a stream before it is sent; pass bytes or a Blob, or set Content-Digest',
    )
  }
  const encoded = new Response(body)
  const type = encoded.headers.get('content-type')
  if (type && !headers.has('content-type')) headers.set('content-type', type)
  return new Uint8Array(await encoded.arrayBuffer())
}

/** Adds `Content-Digest` for a body from `encodeBody`, and returns the hashes of the bound headers that are set. */
export async function bindHeaders(
  bind: BindSettings,
  headers: Headers,
  body: BodyInit | null,
): Promise<HeaderHashes | undefined> {
  if (bind.body && !headers.has('content-digest')) {
    const digest = await backend.sha256((body as Uint8Array | null) ?? '')
    headers.set('content-digest', `sha-256=:${digest.replaceAll('-', '+').replaceAll('_', '/')}=:`)
  }
  const hashes: [string, string][] = []
  for (const name of [...bind.headers, ...(bind.body ? BODY_HEADERS : [])]) {
    const value = headers.get(name)
    if (value === null) continue
    hashes.push([name, (await hashHeader(value)) ?? option.wrong(name, 'must be in ASCII to be bound')])
  }
  return hashes.length > 0 ? Object.fromEntries(hashes) : undefined
}

/** Checks an `hdr` that the application passes to `createEnvelope` or `createProof`. */
export function checkHeaderHashes(value: unknown, name: string): HeaderHashes {
  if (!isRecord(value) || !Object.values(value).every((hash) => typeof hash === 'string'))
    option.wrong(name, 'must come from bindRequest')
  return value as HeaderHashes
}
