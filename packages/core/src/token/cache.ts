import type { AccessToken, Presenter, RawToken } from '../model/token.ts'
import type { TokenPolicy } from './policy.ts'

// A token takes one place in the cache for each so many characters, or part of them.
const CHARACTERS_TO_A_PLACE = 1280

/** A long token ends in its signature, which tells it apart at a fraction of the cost of hashing it all. */
function keyOf(text: string): string {
  return text.length > 400 ? text.slice(-48) : text
}

/** The token with this very text, if an accepted request had it and a fresh check would find the same. */
export function recallToken(
  raw: RawToken,
  presenter: Presenter,
  { tokens }: TokenPolicy,
): AccessToken | undefined {
  if (typeof raw !== 'string' || presenter.mustAsk) return undefined
  const key = keyOf(raw)
  const known = tokens.get(key)
  if (known?.text !== raw) return undefined
  if (known.isCurrent?.(presenter)) return known
  tokens.delete(key)
  return undefined
}

/** Caches the token of an accepted request. */
export function rememberToken(token: AccessToken, { tokens }: TokenPolicy, now: number): void {
  const { text, isCurrent } = token
  if (isCurrent) tokens.offer(keyOf(text), token, Math.ceil(text.length / CHARACTERS_TO_A_PLACE), now)
}
