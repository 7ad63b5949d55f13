import type { Attempt, Plan } from './attempt.ts'
import type { Challenge } from './challenge.ts'
import { isNonceChallenge, LONG_HEADER, schemeDemanded, wasTooLong } from './refusal.ts'
import type { Resource, Resources } from './resource.ts'
import type { FetchSettings } from './settings.ts'

/** Where one signing `fetch` keeps what it learns. */
export interface Memory {
  settings: FetchSettings
  /** The sessions of one OAuth client share these. */
  resources: Resources
  /** Its own latest nonces, since an API may give each key another. */
  nonces: WeakMap<Resource, string>
}

/** Remembers what a response shows. After a refusal, it gives the plan for another attempt. */
export async function learn(
  url: URL,
  sent: Attempt,
  response: Response,
  challenge: Challenge,
  { resources, nonces, settings }: Memory,
): Promise<Plan | undefined> {
  const isRefusal = response.status === 401 || isNonceChallenge(response, challenge)
  const demanded = settings.scheme ? undefined : schemeDemanded(sent, response, challenge)
  const isTooLong = wasTooLong(sent, response)
  const resource = ((isRefusal || demanded) && resources.named(challenge.metadataUrl, url)) || sent.resource
  resource.learn(response.headers, isRefusal, settings.now())
  const nonce = response.headers.get('dpop-nonce') || undefined
  if (nonce) nonces.set(resource, nonce)
  if (!isRefusal && !demanded && !isTooLong) return undefined

  resource.scheme = demanded ?? resource.scheme
  // A short envelope was not to blame by itself, and says nothing about other requests.
  if (isTooLong && Number(sent.length) > LONG_HEADER) resource.headerLimit = Number(sent.length)
  // An EPOP refusal never says why, so look whether the seed has changed.
  if (isRefusal && (sent.scheme === 'EPOP' || demanded)) await resource.metadata(0)
  return {
    resource,
    token: sent.token,
    nonce: nonce ?? nonces.get(resource) ?? resource.nonce,
    demanded: demanded ?? sent.demanded,
    isTooLong: isTooLong || sent.isTooLong,
  }
}
