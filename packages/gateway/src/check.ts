// Answers the proxy's question about one request. Status 200 means yes, and nothing else on this port has it.
import type { IncomingHttpHeaders, IncomingMessage } from 'node:http'
import type { Auth, Reply } from '@epop/core'
import { printable } from '@epop/core/internal/util'
import type { Config } from './config.ts'
import { certainMethod, type ForwardedRequest, readForwarded } from './forwarded.ts'
import { identityHeaders } from './identity.ts'
import { ambiguityHint, type Route, selectRoutes } from './routes.ts'

interface Verdict extends Reply {
  outcome: 'accepted' | 'anonymous' | 'observed' | 'preflight' | 'refused'
  route?: Route
  reason?: string
}

/** The refusals that are the gateway's own. All others are the verifier's. */
const REFUSALS = {
  forwarded_header_invalid: [400, 'invalid_request', 'The proxy did not describe the request'],
  identity_header_forged: [400, 'invalid_request', 'The request has a reserved header'],
  no_route: [403, 'access_denied', 'The request is not allowed'],
  internal_error: [500, 'server_error', 'The request cannot be checked'],
} as const

/** Never rejects: an exception becomes a refusal. */
export async function check(message: IncomingMessage, config: Config): Promise<Reply> {
  const startedAt = performance.now()
  const verdict = await decide(message, config).catch((error: unknown) =>
    // The message is left out, since it may quote the request.
    refuse('internal_error', message, config, { received: error instanceof Error ? error.name : undefined }),
  )
  const { outcome, route, reason = '', status, headers, body } = verdict
  config.telemetry.count(
    { route: route?.name ?? '', outcome, reason },
    (performance.now() - startedAt) / 1000,
  )
  if (outcome !== 'refused') return verdict

  // The service never sees a refused request, so it cannot add the header that lets a browser read the refusal.
  const origin = allowedOrigin(message.headers, config)
  const cors = origin && { 'Access-Control-Allow-Origin': origin, Vary: 'Origin' }
  // nginx discards the body of a check, but its configuration can make a body from a header.
  const forNginx = config.proxy === 'nginx' && { 'X-Refusal-Body': body }
  return { status, headers: { ...headers, ...cors, ...forNginx }, body }
}

async function decide(message: IncomingMessage, config: Config): Promise<Verdict> {
  const request = readForwarded(message)
  if ('reason' in request) return refuse(request.reason, message, config, { expected: request.expected })

  const method = certainMethod(request)
  const announced = method === 'OPTIONS' ? preflightMethod(request, config) : undefined
  const routes = selectRoutes(config.routes, announced ?? method, request.url)
  const route = routes.at(-1)
  if (!route) return refuse('no_route', message, config, { hint: ambiguityHint(request.url) })
  if (announced)
    return { outcome: 'preflight', route, status: 200, headers: identityHeaders(undefined), body: '' }

  let auth: Auth | undefined
  const headers: Reply['headers'] = {}
  // A guard without a `resource` inherits that of the guard before it, and would then skip its own audience check.
  routes.sort((a, b) => Number(a.hasResource) - Number(b.hasResource))
  // Guards that receive the same request object spend its proof only once.
  for (const each of routes) {
    await each.observer?.(request)
    const result = await each.guard?.(request)
    if (!result) continue
    if (!result.ok) return { ...result, outcome: 'refused', route: each }
    auth = result.auth ?? auth
    Object.assign(headers, result.headers)
  }
  Object.assign(headers, identityHeaders(auth, auth && (await config.assertions?.sign(auth, request))))
  const unverified = route.observer ? 'observed' : 'anonymous'
  return { outcome: auth ? 'accepted' : unverified, route, status: 200, headers, body: '' }
}

/** The method that a CORS preflight asks about, if it is from an origin that the configuration lists. */
function preflightMethod({ headers }: ForwardedRequest, config: Config): string | undefined {
  return allowedOrigin(headers, config) && (headers['access-control-request-method'] || undefined)
}

function allowedOrigin({ origin }: IncomingHttpHeaders, { corsOrigins }: Config): string | undefined {
  return origin ? corsOrigins.find((allowed) => allowed === origin || allowed === '*') : undefined
}

function refuse(
  reason: keyof typeof REFUSALS,
  { headers }: IncomingMessage,
  { telemetry }: Config,
  details?: object,
): Verdict {
  const [status, error, description] = REFUSALS[reason]
  const method = printable(headers['x-forwarded-method'])
  // A query may hold a secret, and so may the part of an absolute URL before its path.
  const path = printable(/^\/[^?# ]*/.exec(String(headers['x-forwarded-uri']))?.[0])
  telemetry.log({ type: 'refused', reason, status, ...details, method, path })
  return {
    outcome: 'refused',
    reason,
    status,
    headers: { 'Content-Type': 'application/json', 'Cache-Control': 'no-store' },
    body: JSON.stringify({ error, error_description: description }),
  }
}
