import { isSameCnonce } from '../cnonce.ts'
import type { Attempt } from './attempt.ts'
import type { Challenge } from './challenge.ts'
import type { Scheme } from './settings.ts'

/** What a retry can put right. */
export type Cure = 'scheme' | 'settings' | 'token' | 'nonce'

/** nginx's limit for one header, and the lowest in common use. */
export const LONG_HEADER: number = 8 * 1024 - 32

/** Whether an envelope was refused for its length. nginx says so with 400 and a page of HTML. */
export function wasTooLong(sent: Attempt, { status, headers }: Response): boolean {
  const isPage = status === 400 && headers.get('content-type')?.startsWith('text/html') === true
  return sent.scheme === 'EPOP' && (status === 431 || (isPage && Number(sent.length) > LONG_HEADER))
}

/** Whether a 400 asks for a nonce. A new nonce alone does not say so: the API may have processed the request. */
export function isNonceChallenge({ status, headers }: Response, { errors }: Challenge): boolean {
  return status === 400 && headers.has('dpop-nonce') && errors.has('use_dpop_nonce')
}

/** The other scheme, if the challenge names that one and not ours. */
export function schemeDemanded(
  sent: Attempt,
  { status }: Response,
  { schemes }: Challenge,
): Scheme | undefined {
  // Some APIs answer a scheme that they do not know with 400.
  if (status !== 400 && status !== 401) return undefined
  const other = sent.scheme === 'EPOP' ? 'DPoP' : 'EPOP'
  return schemes.has(other.toLowerCase()) && !schemes.has(sent.scheme.toLowerCase()) ? other : undefined
}

/** Why `next`, which was signed with all that the refusal showed, might fare better. The likeliest comes first. */
export function curesOf(sent: Attempt, next: Attempt, response: Response, challenge: Challenge): Cure[] {
  const { status, headers } = response
  const { errors } = challenge
  if (next.scheme !== sent.scheme) return ['scheme']
  if (status !== 401) return sent.scheme === 'DPoP' && isNonceChallenge(response, challenge) ? ['nonce'] : []
  const cures: Cure[] = []
  if (next.clockOffset !== sent.clockOffset || !isSameCnonce(next.cnonce, sent.cnonce)) cures.push('settings')
  if (errors.has('invalid_token')) cures.push('token')
  // A new nonce is reason enough, since a gateway may have renamed the challenge.
  const wantsNonce = errors.has('use_dpop_nonce') || next.nonce !== sent.nonce
  if (sent.scheme === 'DPoP' && headers.has('dpop-nonce') && wantsNonce) cures.push('nonce')
  return cures
}
