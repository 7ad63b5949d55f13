// `setTimeout` fires at once for a longer delay.
const MAX_DELAY = 2 ** 31 - 1

/** Calls `end` once the clock has reached `time`, in milliseconds. Gives a function that cancels it. */
export function whenReached(time: number, now: () => number, end: () => void): () => void {
  let timer: ReturnType<typeof setTimeout>
  const wait = (): void => {
    timer = setTimeout(() => (now() < time ? wait() : end()), Math.max(0, Math.min(time - now(), MAX_DELAY)))
    timer.unref()
  }
  wait()
  return () => clearTimeout(timer)
}
