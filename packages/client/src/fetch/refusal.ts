import { isSameCnonce } from '../cnonce.ts'
import type { Attempt } from './attempt.ts'
import type { Challenge } from './challenge.ts'
import type { Scheme } from './settings.ts'

/** What a retry can put right. */
export type Cure = 'scheme' | 'settings' | 'token' | 'nonce'

// nginx's limit for one header. It refuses a longer one with 400 and a page of HTML.
const LONG_HEADER = 8 * 1024 - 32

/** The other scheme, if the response shows that only that one can get through. */
export function schemeDemanded(
  sent: Attempt,
  response: Response,
  { schemes }: Challenge,
): Scheme | undefined {
  const { status, headers } = response
  const other = sent.scheme === 'EPOP' ? 'DPoP' : 'EPOP'
  const isLong = String(sent.headers.get('authorization')).length > LONG_HEADER
  const isPage = status === 400 && headers.get('content-type')?.startsWith('text/html')
  if (other === 'DPoP' && (status === 431 || (isLong && isPage))) return other
  // Some APIs answer a scheme that they do not know with 400.
  if (status !== 400 && status !== 401) return undefined
  return schemes.has(other.toLowerCase()) && !schemes.has(sent.scheme.toLowerCase()) ? other : undefined
}

/** Why `next`, which was signed with all that the refusal showed, might fare better. The likeliest comes first. */
export function curesOf(
  sent: Attempt,
  next: Attempt,
  { status, headers }: Response,
  { errors }: Challenge,
): Cure[] {
  if (next.scheme !== sent.scheme) return ['scheme']
  if (status !== 401) return []
  const cures: Cure[] = []
  if (next.clockOffset !== sent.clockOffset || !isSameCnonce(next.cnonce, sent.cnonce)) cures.push('settings')
  if (errors.has('invalid_token')) cures.push('token')
  // A new nonce is reason enough, since a gateway may have renamed the challenge.
  const wantsNonce = errors.has('use_dpop_nonce') || next.nonce !== sent.nonce
  if (sent.scheme === 'DPoP' && headers.has('dpop-nonce') && wantsNonce) cures.push('nonce')
  return cures
}
