import { MAX_CACHE_IDLE } from '../model/limits.ts'
import type { AccessToken, RawToken, TokenPresentation } from '../model/token.ts'
import { estimateBytes } from '../util/memory-size.ts'
import type { TokenPolicy } from './policy.ts'

/** Toward `cacheSize`, a token counts once for every so many characters, rounded up. */
const CHARACTERS_PER_ENTRY = 1280
/** The token's own object, its hash, and the closures behind `isCurrent`. */
const TOKEN_BYTES = 600

/** A long token ends in its signature. That is enough for a key, and much cheaper to hash than the whole text. */
function keyOf(text: string): string {
  return text.length > 400 ? text.slice(-48) : text
}

/** The cached token with exactly this text, if verifying it again would give the same result. */
export function recallToken(
  raw: RawToken,
  presentation: TokenPresentation,
  { tokens }: TokenPolicy,
): AccessToken | undefined {
  if (typeof raw !== 'string' || presentation.mustAsk) return undefined
  const key = keyOf(raw)
  const known = tokens.get(key)
  if (known?.text !== raw) return undefined
  if (known.isCurrent?.(presentation)) return known
  tokens.delete(key)
  return undefined
}

/** Caches the token of an accepted request, until it can no longer be used or has been idle for long. */
export function rememberToken(token: AccessToken, { tokens }: TokenPolicy, now: number): void {
  if (!token.isCurrent) return
  const { text, expiresAt = Number.POSITIVE_INFINITY, cacheUntil = Number.POSITIVE_INFINITY } = token
  const weight = Math.ceil(text.length / CHARACTERS_PER_ENTRY)
  const acceptedUntil = (expiresAt + (token.expiryTolerance ?? 0)) * 1000
  tokens.offer(keyOf(text), token, weight, now, Math.min(acceptedUntil, cacheUntil, now + MAX_CACHE_IDLE))
}

/** The memory that a cached token holds. */
export function tokenBytes({ text, payload, scopes, extraBytes = 0 }: AccessToken): number {
  return TOKEN_BYTES + estimateBytes([text, payload, scopes]) + extraBytes
}
