import { NO_ID, type Rule } from '@epop/core'
import { option, readScopes } from '@epop/core/internal/options'
import { isObject } from '@epop/core/internal/util'
import { type McpMessage, readMessage } from './message.ts'

const PASSED_ON = [
  'resource',
  'anyScope',
  'claims',
  'schemes',
  'maxAge',
  'cnonce',
  'acr',
  'maxAuthAge',
  'introspect',
  'authorize',
] as const

/** The options of `mcpRule`: the members of a rule that apply to MCP, and the scopes of each tool. */
export interface McpRuleOptions<Request> extends Pick<Rule<Request>, (typeof PASSED_ON)[number]> {
  /** The `rctx.res` that envelopes must have, such as `urn:mcp:server:filesystem`. */
  res: string
  /** Scopes that every message needs. Challenges name them, so that a client asks for no others. */
  scope?: string | readonly string[]
  /** The further scopes that each tool needs, or `[]` for none. A tool that is not listed gets 403. */
  tools?: Readonly<Record<string, string | readonly string[]>>
}

/** The options of `mcpRule` for a server that is identified by its URL. */
export interface McpResourceOptions<Request> extends Omit<McpRuleOptions<Request>, 'res'> {
  /** The endpoint's public URL. It gets metadata of its own (RFC 9728), and tokens must have it as `aud`. */
  resource: string
  /** The `rctx.res` that envelopes must have. Default: the request's URL. */
  res?: string
}

/**
 * Makes the rule for an MCP endpoint. It demands scopes by tool, and binds each envelope to the method
 * and id of its JSON-RPC message. On Express and Koa, mount a JSON body parser before the guard.
 *
 * @example
 * const rule = mcpRule({ resource, schemes: ['DPoP', 'EPOP'], tools: { list: [], add: 'notes:write' } })
 * app.all('/mcp', express.json(), auth.protect(rule), handler)
 */
export function mcpRule<Request extends object = object>(
  options: McpRuleOptions<Request> | McpResourceOptions<Request>,
): Rule<Request> {
  options = option.copy(options, 'options', ['res', 'scope', 'tools', ...PASSED_ON])
  const { res, scope, tools, ...rest } = options
  if (res === undefined && rest.resource === undefined) option.wrong('resource', 'or "res" is required')
  const common = 'scope' in options ? readScopes(scope, 'scope') : []
  const scopesByTool = 'tools' in options ? readTools(tools) : undefined
  if ('authorize' in options && typeof options.authorize !== 'function') {
    option.wrong('authorize', 'must be a function')
  }

  async function scopesOf(request: Request): Promise<string[]> {
    const { tool } = await messageOf(request)
    return tool === undefined ? common : [...common, ...(scopesByTool?.get(tool) ?? [])]
  }

  return {
    ...rest,
    rctx: {
      res: option.optional(res, 'res', option.text),
      method: async (request) => (await messageOf(request)).method,
      id: async (request) => (await messageOf(request)).id ?? NO_ID,
    },
    // Core uses `fixed` for challenges and metadata, where there is no message to call the function with.
    scope: Object.assign(scopesOf, { fixed: common }),
    async authorize(auth, request) {
      const { tool } = await messageOf(request)
      // Otherwise a misspelt or forgotten name would open that tool to every token.
      if (tool !== undefined && scopesByTool && !scopesByTool.has(tool)) return false
      return rest.authorize ? rest.authorize(auth, request) : true
    },
  }
}

function readTools(tools: unknown): Map<string, string[]> {
  if (!isObject(tools)) option.wrong('tools', 'must be an object')
  return new Map(
    option.entries(tools).map(([name, scopes]) => {
      const needsNone = Array.isArray(scopes) && scopes.length === 0
      return [name, needsNone ? [] : readScopes(scopes, `tools.${name}`)]
    }),
  )
}

/** The members that we read from Express's `req`, Koa's `ctx`, Hono's `c` and a Fetch `Request`. */
interface FrameworkRequest {
  method?: string
  body?: unknown
  request?: { body?: unknown }
  req?: { method?: string; json?(): Promise<unknown> }
}

/** Returns the message in a framework's request. It throws if there is none, so that the request is refused. */
async function messageOf(source: FrameworkRequest): Promise<McpMessage> {
  const method = source.method ?? source.req?.method ?? ''
  const message = readMessage(method, method === 'POST' ? await bodyOf(source) : undefined)
  if (!message) throw new SyntaxError('not one JSON-RPC message')
  return message
}

function bodyOf(source: FrameworkRequest): unknown {
  // Hono caches the body, so the handler can read it again.
  if (source.req?.json) return source.req.json()
  if (source instanceof Request) return source.clone().json()
  const request = source.request ?? source
  // A body parser sets `body` even when it skips the request. So if the member is missing, no parser ran.
  if ('body' in request) return request.body
  throw new option.UsageError(
    'epop: mcpRule needs the parsed body; mount express.json() or a Koa body parser before the guard',
  )
}
