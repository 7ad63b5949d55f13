import { unlessAborted } from '../abort.ts'
import type { BoundToken, Credentials } from '../credentials.ts'
import { type Attempt, signAttempt } from './attempt.ts'
import { readChallenge } from './challenge.ts'
import { discard, type Outgoing, transmit } from './outgoing.ts'
import { type Cure, curesOf, schemeDemanded } from './refusal.ts'
import type { Resources } from './resource.ts'
import type { FetchSettings } from './settings.ts'

/** Where a client's tokens come from. */
export interface TokenSource {
  credentials: Credentials
  /** Gives the successor of a token that an API has refused, if there is one to be had. */
  replace?: (accessToken: string) => Promise<BoundToken | undefined>
}

export interface Sender extends TokenSource {
  settings: FetchSettings
  resources: Resources
}

// An API that refuses every token must not turn each request into one to the issuer.
const FUTILE_MS = 30_000

/** Sends a request to one URL, and again after a refusal: at most once for each thing that can be put right. */
export async function sendSigned(request: Outgoing, sender: Sender): Promise<Response> {
  const { signal } = request.init
  const tried = new Set<Cure>()
  let attempt = await unlessAborted(firstAttempt(request, sender), signal)
  for (;;) {
    const response = await transmit(request, attempt.headers, sender.settings.send)
    // Asked even of a stream, so that the next request gains from it.
    const next = await unlessAborted(nextAttempt(request, attempt, response, tried, sender), signal)
    if (!next || !request.canResend) return response
    discard(response)
    attempt = next
  }
}

async function firstAttempt(
  request: Outgoing,
  { credentials, resources, settings }: Sender,
): Promise<Attempt> {
  const token = await credentials()
  const resource = resources.at(request.url)
  return signAttempt(request, { resource, token, demanded: resource.scheme, nonce: resource.nonce }, settings)
}

async function nextAttempt(
  request: Outgoing,
  sent: Attempt,
  response: Response,
  tried: Set<Cure>,
  { resources, settings, replace }: Sender,
): Promise<Attempt | undefined> {
  const isRefusal = response.status === 401
  const challenge = readChallenge(response.headers)
  const demanded = settings.scheme ? undefined : schemeDemanded(sent, response, challenge)
  const resource =
    ((isRefusal || demanded) && resources.named(challenge.metadataUrl, request.url)) || sent.resource
  resource.learn(response.headers, isRefusal, settings.now())
  if (!isRefusal && !demanded) return undefined

  resource.scheme = demanded ?? resource.scheme
  // An EPOP refusal never says why, so look whether the seed has changed.
  if (isRefusal && (sent.scheme === 'EPOP' || demanded)) await resource.metadata(0)
  const nonce = response.headers.get('dpop-nonce') || resource.nonce
  const plan = { resource, nonce, token: sent.token, demanded: demanded ?? sent.demanded }
  const next = await signAttempt(request, plan, settings)

  const { accessToken } = sent.token
  for (const cure of curesOf(sent, next, response, challenge)) {
    if (cure === 'token' && tried.has(cure)) resource.futile = { accessToken, at: settings.now() }
    if (tried.has(cure)) continue
    tried.add(cure)
    if (cure !== 'token') return next
    const { futile } = resource
    const isFutile = futile?.accessToken === accessToken && Math.abs(settings.now() - futile.at) < FUTILE_MS
    const token = isFutile ? undefined : await replace?.(accessToken)
    if (token) return signAttempt(request, { ...plan, token }, settings)
  }
  return undefined
}
