import { option } from '@epop/core/internal/options'
import { type McpMessage, readMessage } from './message.ts'

/** What we read of Express's `req`, Koa's `ctx`, Hono's `c` and a Fetch `Request`. */
interface Native {
  method?: string
  body?: unknown
  request?: { body?: unknown }
  req?: { method?: string; json?(): Promise<unknown> }
}

/** The message in a framework's request. Throws if there is none, which refuses the request. */
export async function messageOf(native: Native): Promise<McpMessage> {
  const method = native.method ?? native.req?.method ?? ''
  const message = readMessage(method, method === 'POST' ? await bodyOf(native) : undefined)
  if (!message) throw new SyntaxError('not one JSON-RPC message')
  return message
}

function bodyOf(native: Native): unknown {
  // Hono keeps what it has read, so the handler can ask for it again.
  if (native.req?.json) return native.req.json()
  if (native instanceof Request) return native.clone().json()
  const request = native.request ?? native
  // A parser sets the member even for a body that it skips. So without the member, no parser ran.
  if ('body' in request) return request.body
  throw new option.UsageError(
    'epop: mcpRule needs the parsed body; mount express.json() or a Koa body parser before the guard',
  )
}
