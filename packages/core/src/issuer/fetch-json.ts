import { MAX_REPLY, REPLY_TIMEOUT } from '../model/limits.ts'
import { type JsonObject, parseObject } from '../util/json.ts'
import * as option from '../util/option.ts'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

/** The server answered, but not with the document. */
export class BadReply extends Error {
  /** The OAuth `error` of a 400. */
  code: unknown
}

/** Whether the URL is HTTPS, or HTTP to this machine. */
export function isSecureUrl(value: unknown): value is string {
  if (typeof value !== 'string' || !URL.canParse(value)) return false
  const { protocol, hostname, username, password } = new URL(value)
  return (
    !username && !password && (protocol === 'https:' || (protocol === 'http:' && LOOPBACK.test(hostname)))
  )
}

export function secureUrl(value: unknown, name: string): string {
  return isSecureUrl(value) ? value : option.wrong(name, 'must be an https URL (http only on loopback)')
}

/** Fetches a JSON object within the limits of size and time. Follows no redirect. */
export async function fetchJson(
  url: string,
  post?: { headers: Record<string, string>; body: URLSearchParams },
  send: (url: string, init: RequestInit) => Promise<Response> = fetch,
): Promise<JsonObject> {
  const abort = new AbortController()
  const timer = setTimeout(
    () => abort.abort(new Error(`${url} took over ${REPLY_TIMEOUT} ms`)),
    REPLY_TIMEOUT,
  )
  try {
    const response = await send(url, {
      method: post ? 'POST' : 'GET',
      headers: { accept: 'application/json, application/jwk-set+json', ...post?.headers },
      body: post?.body,
      redirect: 'manual',
      signal: abort.signal,
    })
    if (response.status !== 200) {
      const error = new BadReply(`${url} answered ${response.status}`)
      if (response.status === 400) error.code = parseObject(await readBody(response, url))?.error
      throw error
    }
    const document = parseObject(await readBody(response, url))
    if (!document) throw new BadReply(`${url} sent no JSON object`)
    return document
  } finally {
    clearTimeout(timer)
    // Frees the connection when the body was not read to its end.
    abort.abort()
  }
}

async function readBody(response: Response, url: string): Promise<Uint8Array> {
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
