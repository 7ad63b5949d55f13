// Sends a signed request to one URL, and retries it when the API's response shows what to change.
import { unlessAborted } from '../abort.ts'
import { isSameCnonce } from '../cnonce.ts'
import type { TokenSource } from '../credentials.ts'
import { type Challenge, isNonceChallenge, readChallenge } from './challenge.ts'
import type { FetchSettings, Scheme } from './options.ts'
import { cancelBody, type OutgoingRequest, sendOnce } from './request.ts'
import type { ResourceServer, ResourceServerCache } from './resource-server.ts'
import { type SignedRequest, type SigningParameters, signRequest } from './sign-request.ts'

/** What all requests of one signing `fetch` share. */
export interface FetchContext extends TokenSource {
  settings: FetchSettings
  /** All sessions of one OAuth client share this cache. */
  servers: ResourceServerCache
  /** The latest nonces of this `fetch` alone, because an API may give each key a different one. */
  nonces: WeakMap<ResourceServer, string>
}

/** What a retry changes. A request is retried at most once for each. */
type RetryReason = 'scheme' | 'clockOrCnonce' | 'token' | 'nonce'

// nginx's limit for one header, which is the lowest in common use.
const NGINX_HEADER_LIMIT = 8 * 1024 - 32
// Without this pause, an API that rejects every token would cause a token request for each API request.
const RENEWAL_BACKOFF_MS = 30_000

export async function sendWithRetries(request: OutgoingRequest, context: FetchContext): Promise<Response> {
  const { signal } = request.init
  const tried = new Set<RetryReason>()
  let signed = await unlessAborted(signFirstRequest(request, context), signal)
  for (;;) {
    const response = await sendOnce(request, signed.headers, context.settings.send)
    // This also runs for a stream, which cannot be retried, so that the next request has the new nonce or token.
    const retry = await unlessAborted(signRetry(request, signed, response, tried, context), signal)
    if (!retry || !request.canResend) return response
    cancelBody(response)
    signed = retry
  }
}

async function signFirstRequest(request: OutgoingRequest, context: FetchContext): Promise<SignedRequest> {
  const token = await context.credentials()
  const server = context.servers.forUrl(request.url)
  const nonce = context.nonces.get(server) ?? server.hints.nonce
  return signRequest(
    request,
    { server, token, nonce, requestedScheme: server.requestedScheme },
    context.settings,
  )
}

/** Signs the request again if a retry could succeed, and adds the reason for that retry to `tried`. */
async function signRetry(
  request: OutgoingRequest,
  sent: SignedRequest,
  response: Response,
  tried: Set<RetryReason>,
  context: FetchContext,
): Promise<SignedRequest | undefined> {
  const { settings, replaceRejectedToken } = context
  const challenge = await readChallenge(response)
  const parameters = await recordResponse(request.url, sent, response, challenge, context)
  if (!parameters) return undefined
  const retry = await signRequest(request, parameters, settings)

  const { accessToken } = sent.token
  const { rejectedNewTokens } = parameters.server
  for (const reason of retryReasons(sent, retry, response, challenge)) {
    if (reason === 'token' && tried.has(reason)) rejectedNewTokens.set(accessToken, settings.now())
    if (tried.has(reason)) continue
    tried.add(reason)
    if (reason !== 'token') return retry
    const rejectedAt = rejectedNewTokens.get(accessToken)
    if (rejectedAt !== undefined && Math.abs(settings.now() - rejectedAt) < RENEWAL_BACKOFF_MS) continue
    const token = await replaceRejectedToken?.(accessToken)
    if (token) return signRequest(request, { ...parameters, token }, settings)
  }
  return undefined
}

/** Stores what a response says about the API. If it rejects the request, returns the parameters for a retry. */
async function recordResponse(
  url: URL,
  sent: SignedRequest,
  response: Response,
  challenge: Challenge,
  { servers, nonces, settings }: FetchContext,
): Promise<SigningParameters | undefined> {
  const isRejection = response.status === 401 || isNonceChallenge(response, challenge)
  const otherScheme = settings.scheme ? undefined : otherSchemeRequested(sent, response, challenge)
  const isTooLong = isEnvelopeTooLong(sent, response)
  const server =
    ((isRejection || otherScheme) && servers.forMetadataUrl(challenge.metadataUrl, url)) || sent.server
  server.hints.update(response.headers, isRejection, settings.now())
  const nonce = response.headers.get('dpop-nonce') || undefined
  if (nonce) nonces.set(server, nonce)
  if (!isRejection && !otherScheme && !isTooLong) return undefined

  server.requestedScheme = otherScheme ?? server.requestedScheme
  // If a short envelope was rejected, this request's other headers were the cause, so do not remember a limit.
  if (isTooLong && sent.envelopeLength > NGINX_HEADER_LIMIT)
    server.rejectedEnvelopeLength = sent.envelopeLength
  // An EPOP error never gives its cause, so reload the metadata in case the cnonce seed has changed.
  if (isRejection && (sent.scheme === 'EPOP' || otherScheme)) await server.metadata(0)
  return {
    server,
    token: sent.token,
    nonce: nonce ?? nonces.get(server) ?? server.hints.nonce,
    requestedScheme: otherScheme ?? sent.requestedScheme,
    envelopeWasTooLong: isTooLong || sent.envelopeWasTooLong,
  }
}

/** Lists the reasons why `retry` could succeed where `sent` failed, with the most likely one first. */
function retryReasons(
  sent: SignedRequest,
  retry: SignedRequest,
  response: Response,
  challenge: Challenge,
): RetryReason[] {
  if (retry.scheme !== sent.scheme) return ['scheme']
  if (response.status !== 401) {
    return sent.scheme === 'DPoP' && isNonceChallenge(response, challenge) ? ['nonce'] : []
  }
  const reasons: RetryReason[] = []
  if (retry.clockOffset !== sent.clockOffset || !isSameCnonce(retry.cnonce, sent.cnonce)) {
    reasons.push('clockOrCnonce')
  }
  if (challenge.errors.has('invalid_token')) reasons.push('token')
  // With a 401 a new nonce is enough, because a gateway may have renamed the challenge header.
  const needsNonce = challenge.errors.has('use_dpop_nonce') || retry.nonce !== sent.nonce
  if (sent.scheme === 'DPoP' && response.headers.has('dpop-nonce') && needsNonce) reasons.push('nonce')
  return reasons
}

/** Whether the API rejected an envelope as too long. nginx reports that with 400 and an HTML page. */
function isEnvelopeTooLong(sent: SignedRequest, { status, headers }: Response): boolean {
  const isErrorPage = status === 400 && headers.get('content-type')?.startsWith('text/html') === true
  return (
    sent.scheme === 'EPOP' && (status === 431 || (isErrorPage && sent.envelopeLength > NGINX_HEADER_LIMIT))
  )
}

/** Returns the other scheme if the challenge offers that one and not the one that was sent. */
function otherSchemeRequested(
  sent: SignedRequest,
  { status }: Response,
  { schemes }: Challenge,
): Scheme | undefined {
  // Some APIs respond to an unknown scheme with 400.
  if (status !== 400 && status !== 401) return undefined
  const other = sent.scheme === 'EPOP' ? 'DPoP' : 'EPOP'
  return schemes.has(other.toLowerCase()) && !schemes.has(sent.scheme.toLowerCase()) ? other : undefined
}
