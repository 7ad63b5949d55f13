import { isObject } from '@epop/core/internal/util'

/** What an envelope binds of one HTTP request to an MCP server, and the tool that the request calls. */
export interface McpMessage {
  method: string
  id?: string
  tool?: string
}

/** Reads a request for client and server alike. Gives nothing unless a POST holds one JSON-RPC message. */
export function readMessage(httpMethod: string, body: unknown): McpMessage | undefined {
  if (httpMethod !== 'POST') return { method: httpMethod }
  // One envelope cannot vouch for the several methods of a batch.
  if (!isObject(body)) return undefined

  const { method, params } = body
  const id = idText(body.id)
  if (method === undefined) {
    // Some parsers leave `{}` for a body that they skipped, which must not pass for a response.
    return 'result' in body || 'error' in body ? { method: httpMethod, id } : undefined
  }
  if (typeof method !== 'string' || (id === undefined && 'id' in body)) return undefined
  if (method !== 'tools/call') return { method, id }
  return isObject(params) && typeof params.name === 'string' ? { method, id, tool: params.name } : undefined
}

function idText(id: unknown): string | undefined {
  return typeof id === 'number' || typeof id === 'string' ? String(id) : undefined
}
