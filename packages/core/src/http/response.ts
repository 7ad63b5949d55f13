import type { Scheme } from '../model/auth.ts'
import type { Refusal, RefusalKind } from '../model/refusal.ts'
import type { Reply } from '../model/result.ts'
import type { HttpPolicy } from './policy.ts'

/** The parts of a rule that challenges and metadata report to the client. */
export interface RuleRequirements {
  schemes: readonly Scheme[]
  fixedScopes: readonly string[]
  acr: readonly string[] | undefined
  maxAuthAge: number | undefined
}

interface ErrorResponse {
  status: number
  error: string
  body: string
}

// MCP clients read the first challenge only, and know the older schemes best.
const CHALLENGE_ORDER = ['Bearer', 'DPoP', 'EPOP'] as const
// AWS's REST APIs and function URLs rename `WWW-Authenticate`, but do not add the new name to this list.
const EXPOSED_HEADERS = 'WWW-Authenticate, DPoP-Nonce, x-amzn-Remapped-WWW-Authenticate'

function errorResponse(status: number, error: string, description: string): ErrorResponse {
  return { status, error, body: JSON.stringify({ error, error_description: description }) }
}

// The texts are fixed, so that a response neither reveals which check failed nor echoes the request.
const ERROR_RESPONSES: Record<RefusalKind, ErrorResponse> = {
  absent: errorResponse(401, 'unauthorized', 'Authentication is required'),
  request: errorResponse(400, 'invalid_request', 'Send one Authorization header'),
  incomplete: errorResponse(400, 'invalid_request', 'The body did not arrive whole'),
  too_large: errorResponse(413, 'content_too_large', 'The body is too large'),
  proof: errorResponse(401, 'invalid_dpop_proof', 'The DPoP proof is not valid'),
  nonce: errorResponse(401, 'use_dpop_nonce', 'Put the nonce from DPoP-Nonce into the proof'),
  token: errorResponse(401, 'invalid_token', 'The credential is not valid'),
  scope: errorResponse(403, 'insufficient_scope', 'The token lacks a required scope'),
  step_up: errorResponse(
    401,
    'insufficient_user_authentication',
    'A stronger or more recent log-in is required',
  ),
  forbidden: errorResponse(403, 'access_denied', 'The request is not allowed'),
  unavailable: errorResponse(503, 'temporarily_unavailable', 'The credential cannot be checked right now'),
}

export function refusalReply(
  refusal: Refusal,
  scheme: Scheme | undefined,
  rule: RuleRequirements,
  policy: HttpPolicy,
  metadataUrl: string | undefined,
): Reply {
  // EPOP §5.1: the response is the same whichever check failed.
  const kind = refusal.kind === 'proof' && scheme !== 'DPoP' ? 'token' : refusal.kind
  const { status, error, body } = ERROR_RESPONSES[kind]
  const headers: Reply['headers'] = {
    'Content-Type': 'application/json',
    'Cache-Control': 'no-store',
    'Access-Control-Expose-Headers': EXPOSED_HEADERS,
  }
  if (kind === 'unavailable') {
    headers['Retry-After'] = refusal.reason === 'keys_unavailable' ? '5' : '1'
  } else if (kind !== 'forbidden' && kind !== 'incomplete' && kind !== 'too_large') {
    // RFC 6750 §3.1: a request without a usable credential gets no error code.
    const parameters = [
      ...(kind === 'absent' ? [] : [`error="${error}"`]),
      ...requirementParameters(refusal, rule),
    ]
    const schemes = scheme === undefined || kind === 'absent' ? rule.schemes : [scheme]
    headers['WWW-Authenticate'] = CHALLENGE_ORDER.filter((name) => schemes.includes(name))
      .map((name) => challenge(name, parameters, policy, metadataUrl))
      .join(', ')
  }
  return { status, headers, body }
}

/** RFC 9449 §8.2: a response with a nonce must not be cached, and a browser must be able to read the header. */
export function nonceHeaders(nonce: string): Record<string, string> {
  return {
    'DPoP-Nonce': nonce,
    'Cache-Control': 'no-store',
    'Access-Control-Expose-Headers': EXPOSED_HEADERS,
  }
}

/**
 * The challenge parameters that tell the client what to request from its issuer. `readScopes` has made these
 * values safe to quote.
 */
function requirementParameters(
  { kind, expected }: Refusal,
  { fixedScopes, acr, maxAuthAge }: RuleRequirements,
): string[] {
  if (kind === 'absent' && fixedScopes.length > 0) return [`scope="${fixedScopes.join(' ')}"`]
  if (kind === 'scope' && Array.isArray(expected)) return [`scope="${expected.join(' ')}"`]
  const parameters: string[] = []
  if (kind === 'step_up' && acr) parameters.push(`acr_values="${acr.join(' ')}"`)
  if (kind === 'step_up' && maxAuthAge !== undefined) parameters.push(`max_age="${maxAuthAge}"`)
  return parameters
}

function challenge(
  scheme: Scheme,
  common: string[],
  policy: HttpPolicy,
  metadataUrl: string | undefined,
): string {
  const parameters = [...common]
  if (scheme === 'DPoP') parameters.push(`algs="${policy.algorithms.join(' ')}"`)
  if (metadataUrl) parameters.push(`resource_metadata="${metadataUrl}"`)
  return parameters.length > 0 ? `${scheme} ${parameters.join(', ')}` : scheme
}
