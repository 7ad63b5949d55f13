import type { Reply } from '@epop/core'

const EXPOSE_HEADERS = 'Access-Control-Expose-Headers'

export function toResponse({ status, headers, body }: Reply): Response {
  return new Response(body, { status, headers })
}

/** Adds a guard's headers, such as the next DPoP nonce, to whatever the handler has returned. */
export function withHeaders<Result>(result: Result, headers: Reply['headers']): Result | Response {
  // A WebSocket upgrade gives no response on Bun, and one with status 101 that must stay as it is on Deno.
  if (Object.keys(headers).length === 0 || !isResponse(result) || result.status < 200) return result
  try {
    return setHeaders(result, headers)
  } catch {
    // The headers of `Response.redirect()` and of a response from `fetch` are immutable.
    return setHeaders(new Response(result.body, result), headers)
  }
}

/** `instanceof` would miss some, because servers for Node replace the global `Response`. */
function isResponse(value: unknown): value is Response {
  return typeof (value as Partial<Response> | undefined)?.headers?.set === 'function'
}

function setHeaders(response: Response, headers: Reply['headers']): Response {
  for (const [name, value] of Object.entries(headers)) {
    // A handler may return one response many times, so we replace the list instead of appending to it.
    const existing = name === EXPOSE_HEADERS ? (response.headers.get(name)?.split(/\s*,\s*/) ?? []) : []
    response.headers.set(name, [...new Set([...existing, ...value.split(', ')])].join(', '))
  }
  return response
}
