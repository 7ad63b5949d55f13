import { Caller } from '../pipeline/request-state.ts'
import * as option from '../util/option.ts'

// We wait in short steps, because `setTimeout` overflows at 25 days and the clock may change meanwhile.
const LONGEST_WAIT_MS = 60_000

export interface ExpiryOptions {
  /** Abort this when the connection closes. The timer is then cleared, and the returned signal never fires. */
  signal?: AbortSignal
  /** Returns the time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Returns a signal that fires when the caller's token expires, after any `expiryTolerance`. Use it to close a
 * long-lived connection. Its timer does not keep the process alive.
 * It never fires for a token without `exp`.
 *
 * @example
 * expirySignal(auth).addEventListener('abort', () => socket.close(1008, 'token expired'))
 */
export function expirySignal(
  auth: { expiresAt?: number | undefined },
  options: ExpiryOptions = {},
): AbortSignal {
  if (typeof auth !== 'object' || auth === null || 'then' in auth || 'ok' in auth) {
    option.wrong('auth', 'must be a verified caller')
  }
  options = option.copy(options, 'options', ['signal', 'now'])
  const { signal, now = () => Date.now() } = options
  const { expiresAt } = auth
  const expiry = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  const stop = (): void => clearTimeout(timer)

  function wait(until: number): void {
    const left = until - now()
    if (left > 0) {
      timer = setTimeout(wait, Math.min(left, LONGEST_WAIT_MS), until)
      timer.unref?.()
    } else {
      signal?.removeEventListener('abort', stop)
      expiry.abort(new DOMException('The access token has expired', 'TimeoutError'))
    }
  }

  if (expiresAt !== undefined && !signal?.aborted) {
    signal?.addEventListener('abort', stop, { once: true })
    wait((expiresAt + (Caller.verifiedRequestOf(auth)?.token.expiryTolerance ?? 0)) * 1000)
  }
  return expiry.signal
}
