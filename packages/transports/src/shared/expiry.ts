import { type Auth, expirySignal } from '@epop/core'

/** Calls `end` when the caller's token expires, or at once if it has. Gives a function that cancels it. */
export function atExpiry(auth: Auth, now: () => number, end: () => void): () => void {
  const waiting = new AbortController()
  const expiry = expirySignal(auth, { signal: waiting.signal, now })
  if (expiry.aborted) end()
  else expiry.addEventListener('abort', end)
  return () => waiting.abort()
}
