import { MAX_REPLY, REPLY_TIMEOUT } from '../model/limits.ts'
import { type JsonObject, parseObject } from '../util/json.ts'
import { withTimeout } from '../util/with-timeout.ts'

/** The part of `fetch` that we use. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** The server responded, but not with the expected document. */
export class BadResponse extends Error {
  /** The OAuth `error` of a 400. */
  code: unknown
}

type Post = { headers: Record<string, string>; body: URLSearchParams }

/** Fetches a JSON object within the limits of size and time. Follows no redirect, and uses no HTTP cache. */
export async function fetchJson(url: string, post?: Post, send?: Fetch): Promise<JsonObject> {
  return (await fetchDocument(url, post, send)).document
}

/** As `fetchJson`, and also returns the `max-age` of the response's `Cache-Control`, in seconds. */
export async function fetchDocument(
  url: string,
  post?: Post,
  send: Fetch = fetch,
): Promise<{ document: JsonObject; maxAge: number | undefined }> {
  const abort = new AbortController()
  const init: RequestInit = {
    method: post ? 'POST' : 'GET',
    headers: { accept: 'application/json, application/jwk-set+json', ...post?.headers },
    body: post?.body,
    redirect: 'manual',
    signal: abort.signal,
  }
  // Next.js 14 would cache the response on disk, so that a revocation never showed. Before the compatibility
  // date 2024-11-11, workerd throws on this option, and its `Request` has no such member.
  if ('cache' in (globalThis.Request?.prototype ?? {})) init.cache = 'no-store'

  const exchange = async (): ReturnType<typeof fetchDocument> => {
    const response = await send(url, init)
    return { document: await readDocument(response, url), maxAge: readMaxAge(response) }
  }
  try {
    // The timeout does not depend on the signal, which the application's `fetch` may ignore.
    const result = await withTimeout(REPLY_TIMEOUT, exchange())
    if (!result) throw new Error(`${url} took over ${REPLY_TIMEOUT} ms`)
    return result
  } finally {
    // Frees the connection when the body was not read to its end.
    abort.abort()
  }
}

function readMaxAge({ headers }: Response): number | undefined {
  const seconds = /(?:^|,)\s*max-age="?(\d+)/i.exec(headers?.get('cache-control') ?? '')?.[1]
  return seconds === undefined ? undefined : Number(seconds)
}

/** Workers send no `User-Agent`, and the firewalls in front of some issuers refuse such a request. */
export function withUserAgent(send: Fetch | undefined): Fetch {
  return (url, init) => (send ?? fetch)(url, { ...init, headers: { 'user-agent': 'epop', ...init.headers } })
}

async function readDocument(response: Response, url: string): Promise<JsonObject> {
  if (response.status !== 200) {
    const error = new BadResponse(`${url} answered ${response.status}`)
    if (response.status === 400) error.code = parseObject(await readBody(response, url))?.error
    throw error
  }
  const document = parseObject(await readBody(response, url))
  if (!document) throw new BadResponse(`${url} sent no JSON object`)
  return document
}

async function readBody(response: Response, url: string): Promise<Uint8Array> {
  if (response.body === undefined) {
    // React Native's fetch has no streams, and has already buffered the whole body.
    const bytes = new TextEncoder().encode(await response.text())
    if (bytes.length > MAX_REPLY) throw new BadResponse(`${url} sent over ${MAX_REPLY} bytes`)
    return bytes
  }
  const reader = response.body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length
    if (size > MAX_REPLY) throw new BadResponse(`${url} sent over ${MAX_REPLY} bytes`)
    chunks.push(read.value)
  }
  // Decoding as text removes the byte-order mark that some servers send.
  return new TextEncoder().encode(await new Blob(chunks).text())
}
