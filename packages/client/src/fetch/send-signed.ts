import type { BoundToken, Credentials } from '../credentials.ts'
import { unlessAborted } from './abort.ts'
import { type Attempt, signAttempt } from './attempt.ts'
import { readChallenge } from './challenge.ts'
import { learn, type Memory } from './learn.ts'
import { discard, type Outgoing, transmit } from './outgoing.ts'
import { type Cure, curesOf } from './refusal.ts'

/** Where a client's tokens come from. */
export interface TokenSource {
  credentials: Credentials
  /** Gives the successor of a token that an API has refused, if there is one to be had. */
  replace?: (accessToken: string) => Promise<BoundToken | undefined>
}

export type Sender = TokenSource & Memory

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

async function firstAttempt(request: Outgoing, sender: Sender): Promise<Attempt> {
  const token = await sender.credentials()
  const resource = sender.resources.at(request.url)
  const nonce = sender.nonces.get(resource) ?? resource.nonce
  return signAttempt(request, { resource, token, nonce, demanded: resource.scheme }, sender.settings)
}

async function nextAttempt(
  request: Outgoing,
  sent: Attempt,
  response: Response,
  tried: Set<Cure>,
  sender: Sender,
): Promise<Attempt | undefined> {
  const { settings, replace } = sender
  const challenge = await readChallenge(response)
  const plan = await learn(request.url, sent, response, challenge, sender)
  if (!plan) return undefined
  const next = await signAttempt(request, plan, settings)

  const { accessToken } = sent.token
  const { futile } = plan.resource
  for (const cure of curesOf(sent, next, response, challenge)) {
    if (cure === 'token' && tried.has(cure)) futile.set(accessToken, settings.now())
    if (tried.has(cure)) continue
    tried.add(cure)
    if (cure !== 'token') return next
    const isFutile = Math.abs(settings.now() - Number(futile.get(accessToken))) < FUTILE_MS
    const token = isFutile ? undefined : await replace?.(accessToken)
    if (token) return signAttempt(request, { ...plan, token }, settings)
  }
  return undefined
}
