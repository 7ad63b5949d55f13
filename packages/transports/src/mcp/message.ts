import { isObject } from '@epop/core/internal/util'

/** The method and id that an envelope names for an MCP request, and the tool that the request calls. */
export interface McpMessage {
  method: string
  id?: string
  tool?: string
}

/**
 * Reads a request, for both client and server. Returns `undefined` for a POST that is not one JSON-RPC
 * message.
 */
export function readMessage(httpMethod: string, body: unknown): McpMessage | undefined {
  if (httpMethod !== 'POST') return { method: httpMethod }
  // A batch is refused, because one envelope cannot name its several methods.
  if (!isObject(body)) return undefined

  const { method, params } = body
  const id = idText(body.id)
  if (method === undefined) {
    // Some parsers leave `{}` for a body that they skipped, and that must not count as a JSON-RPC response.
    return 'result' in body || 'error' in body ? { method: httpMethod, id } : undefined
  }
  if (typeof method !== 'string' || (id === undefined && 'id' in body)) return undefined
  if (method !== 'tools/call') return { method, id }
  return isObject(params) && typeof params.name === 'string' ? { method, id, tool: params.name } : undefined
}

function idText(id: unknown): string | undefined {
  return typeof id === 'number' || typeof id === 'string' ? String(id) : undefined
}
