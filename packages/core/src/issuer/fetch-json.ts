import { MAX_REPLY, REPLY_TIMEOUT } from '../model/limits.ts'
import { type JsonObject, parseObject } from '../util/json.ts'
import { within } from '../util/within.ts'

/** As much of `fetch` as we use. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>

/** The server answered, but not with the document. */
export class BadReply extends Error {
  /** The OAuth `error` of a 400. */
  code: unknown
}

/** Fetches a JSON object within the limits of size and time. Follows no redirect. */
export async function fetchJson(
  url: string,
  post?: { headers: Record<string, string>; body: URLSearchParams },
  send: Fetch = fetch,
): Promise<JsonObject> {
  const abort = new AbortController()
  const init: RequestInit = {
    method: post ? 'POST' : 'GET',
    headers: { accept: 'application/json, application/jwk-set+json', ...post?.headers },
    body: post?.body,
    redirect: 'manual',
    signal: abort.signal,
  }
  const exchange = async (): Promise<JsonObject> => readDocument(await send(url, init), url)
  try {
    // The deadline does not rest on the signal, which the user's `fetch` may drop.
    const document = await within(REPLY_TIMEOUT, exchange())
    if (!document) throw new Error(`${url} took over ${REPLY_TIMEOUT} ms`)
    return document
  } finally {
    // Frees the connection when the body was not read to its end.
    abort.abort()
  }
}

/** Workers send no `User-Agent`, and the firewalls in front of some issuers refuse such a request. */
export function withUserAgent(send: Fetch | undefined): Fetch {
  return (url, init) => (send ?? fetch)(url, { ...init, headers: { 'user-agent': 'epop', ...init.headers } })
}

async function readDocument(response: Response, url: string): Promise<JsonObject> {
  if (response.status !== 200) {
    const error = new BadReply(`${url} answered ${response.status}`)
    if (response.status === 400) error.code = parseObject(await readBody(response, url))?.error
    throw error
  }
  const document = parseObject(await readBody(response, url))
  if (!document) throw new BadReply(`${url} sent no JSON object`)
  return document
}

async function readBody(response: Response, url: string): Promise<Uint8Array> {
  if (response.body === undefined) {
    // React Native's fetch has no streams, and has already buffered the whole body.
    const bytes = new TextEncoder().encode(await response.text())
    if (bytes.length > MAX_REPLY) throw new BadReply(`${url} sent over ${MAX_REPLY} bytes`)
    return bytes
  }
  const reader = response.body?.getReader()
  const chunks: Uint8Array<ArrayBuffer>[] = []
  let size = 0
  for (let read = await reader?.read(); read && !read.done; read = await reader?.read()) {
    size += read.value.length
    if (size > MAX_REPLY) throw new BadReply(`${url} sent over ${MAX_REPLY} bytes`)
    chunks.push(read.value)
  }
  // Through text, which drops the byte-order mark that some servers send.
  return new TextEncoder().encode(await new Blob(chunks).text())
}
