// React Native's AbortSignal has no `reason`, `throwIfAborted` or `timeout`.

/** The error to reject with when this signal has aborted. */
export function abortReason(signal: AbortSignal): unknown {
  if (signal.reason !== undefined) return signal.reason
  return Object.assign(new Error('epop: the request was aborted'), { name: 'AbortError' })
}

export function timeoutSignal(milliseconds: number): AbortSignal {
  // Prefer the built-in, whose timer does not keep a Node process alive.
  if (typeof AbortSignal.timeout === 'function') return AbortSignal.timeout(milliseconds)
  const controller = new AbortController()
  setTimeout(() => controller.abort(), milliseconds)
  return controller.signal
}

/** Rejects when the signal aborts. The work is not cancelled, because other requests may share it. */
export function unlessAborted<T>(work: Promise<T>, signal: AbortSignal | null | undefined): Promise<T> {
  if (!signal) return work
  return new Promise((resolve, reject) => {
    const abort = (): void => reject(abortReason(signal))
    if (signal.aborted) abort()
    signal.addEventListener('abort', abort)
    work.then(resolve, reject).finally(() => signal.removeEventListener('abort', abort))
  })
}
