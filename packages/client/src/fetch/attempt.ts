import { option } from '@epop/core/internal/options'
import type { JsonObject } from '@epop/core/internal/util'
import { type CnonceParameters, cnonceOf, isSameCnonce } from '../cnonce.ts'
import type { BoundToken } from '../credentials.ts'
import { createEnvelope } from '../envelope.ts'
import { createProof } from '../proof.ts'
import type { Outgoing } from './outgoing.ts'
import { isWithin, type Resource } from './resource.ts'
import type { FetchSettings, Scheme } from './settings.ts'

/** What to sign with. It is the request's own, so that no simultaneous request can change it before a retry. */
export interface Plan {
  resource: Resource
  token: BoundToken
  /** The scheme that the API has asked for, if any. */
  demanded: Scheme | undefined
  nonce: string | undefined
  /** Whether this request's envelope has been refused for its length. */
  isTooLong?: boolean
}

/** A signed request, and what it assumed of the server. A retry makes sense only if some of that was wrong. */
export interface Attempt extends Plan {
  headers: Headers
  scheme: Scheme
  clockOffset: number
  cnonce?: CnonceParameters
  /** Of the envelope. */
  length?: number
}

// Node's limit for all headers together, less some room for those that `fetch` and proxies add.
const MAX_HEADERS = 16 * 1024 - 512

/** Chooses the scheme, and signs. */
export async function signAttempt(request: Outgoing, plan: Plan, settings: FetchSettings): Promise<Attempt> {
  const { url, method, rctx: extra } = request
  const { resource, token, nonce } = plan
  const metadata = settings.scheme === 'DPoP' ? undefined : await resource.metadata()
  const scheme = settings.scheme ?? plan.demanded
  const said = metadata && isWithin(url, new URL(String(metadata.resource)).pathname) ? metadata : {}
  // EPOP §8.1: no envelope goes to a server that has EPOP disabled.
  const isDisabled = said.epop_supported === 'disabled'
  if (isDisabled && settings.scheme === 'EPOP') throw new Error('epop: the target has EPOP disabled')

  const { clockOffset } = resource
  const signing = { ...token, now: () => settings.now() + clockOffset }
  const headers = new Headers(request.headers)
  if (!isDisabled && (scheme ? scheme === 'EPOP' : !knowsOnlyDpop(said))) {
    const cnonce = cnonceOf(metadata)
    if (settings.sameCnonceAs && !isSameCnonce(cnonce, cnonceOf(settings.sameCnonceAs))) {
      throw new Error("epop: the target's cnonce settings differ from the issuer's")
    }
    const rctx = { res: extra?.res ?? url.href, method: extra?.method ?? method, id: extra?.id }
    const envelope = await createEnvelope({ ...signing, rctx, cnonce })
    headers.set('authorization', `EPOP ${envelope}`)
    // An envelope encodes the token once more, which adds a third to its length.
    const { length } = envelope
    const fits = length < resource.headerLimit && url.href.length + [...headers].join().length <= MAX_HEADERS
    const isOnlyWay = settings.scheme || said.epop_supported === 'required'
    if (isOnlyWay || (!plan.isTooLong && (fits || plan.demanded))) {
      return { ...plan, headers, scheme: 'EPOP', clockOffset, cnonce, length }
    }
  }
  headers.set('dpop', await createProof({ ...signing, url, method, nonce }))
  // `Headers` would quote a bad value in its error.
  if (!/^[!-~]+$/.test(token.accessToken)) option.wrong('accessToken', 'must be ASCII without spaces')
  headers.set('authorization', `DPoP ${token.accessToken}`)
  return { ...plan, headers, scheme: 'DPoP', clockOffset }
}

/** RFC 9728 §2. */
function knowsOnlyDpop(metadata: JsonObject): boolean {
  const { dpop_signing_alg_values_supported: algorithms, dpop_bound_access_tokens_required: isRequired } =
    metadata
  return metadata.epop_supported === undefined && (Array.isArray(algorithms) || isRequired === true)
}
