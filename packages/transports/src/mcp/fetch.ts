import type { Client } from '@epop/client'
import { option } from '@epop/core/internal/options'
import { parseUrl } from '@epop/core/internal/util'
import { readMessage } from './message.ts'

/** The options of `mcpFetch`. */
export interface McpFetchOptions {
  /** The server's endpoint. Nothing is sent to another origin. */
  url: string | URL
  /** The `res` of the server's `mcpRule`. Leave it out if the rule has none. */
  res: string
}

/**
 * Makes a `fetch` for the SDK's Streamable HTTP transport, which signs each message. `client` is a
 * session, which follows a key rotation, or comes from `createClient`.
 *
 * @example
 * const fetch = mcpFetch(session, { url })
 * await mcp.connect(new StreamableHTTPClientTransport(url, { fetch }))
 */
export function mcpFetch(
  client: Pick<Client, 'fetch'>,
  options: McpFetchOptions | { url: string | URL; res?: undefined },
): (url: string | URL, init?: RequestInit) => Promise<Response> {
  if (typeof client?.fetch !== 'function')
    option.wrong('client', 'must be a session, or come from createClient')
  option.members(options, 'options', ['url', 'res'])
  const res = option.optional(options.res, 'res', option.text)
  const { origin } = parseUrl(options.url) ?? option.wrong('url', 'must be a URL')

  return async (url, init = {}) => {
    // An envelope with `res` does not name the URL, so any other server that received it could replay it.
    if (new URL(url).origin !== origin) throw new TypeError(`epop: mcpFetch signs for ${origin} only`)
    const message = readMessage((init.method ?? 'GET').toUpperCase(), parse(init.body))
    if (!message) throw new TypeError('epop: mcpFetch signs one JSON-RPC message at a time, as JSON text')
    return client.fetch(url, { ...init, rctx: { res, method: message.method, id: message.id } })
  }
}

function parse(body: RequestInit['body']): unknown {
  try {
    return typeof body === 'string' ? JSON.parse(body) : undefined
  } catch {
    return undefined
  }
}
