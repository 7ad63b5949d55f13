import { Refusal } from '@epop/core/internal/formats'
import { deny, type MoqtReason } from './result.ts'

/** The periodic revalidation of an ongoing stream's token. */
export interface Watch {
  /** Fires when the stream must end. Its `reason` is `{ ok: false, code, reason }`. */
  signal: AbortSignal
  /** Stops the revalidation without aborting the signal. Call it when the stream ends. */
  close(): void
}

/** When to revalidate. All values are in milliseconds. */
export interface Schedule {
  interval: number
  checkedAt: number
  expiresAt: number
}

// A timer with a longer delay fires at once.
const MAX_DELAY = 2 ** 31 - 1

/** c4m-00 §2.2. Without a schedule the token is never revalidated. */
export function startWatch(
  schedule: Schedule | undefined,
  revalidate: () => Promise<void>,
  now: () => number,
): Watch {
  const controller = new AbortController()
  let timer: ReturnType<typeof setTimeout> | undefined
  let isClosed = false
  let isPending = false

  function close(): void {
    isClosed = true
    clearTimeout(timer)
  }

  function abort(reason: MoqtReason): void {
    if (isClosed) return
    close()
    controller.abort(deny(reason))
  }

  function setTimer({ interval, checkedAt, expiresAt }: Schedule): void {
    // The interval is an upper bound, so a token that expires sooner is checked when it expires.
    const delay = Math.min(Math.min(checkedAt + interval, expiresAt) - now(), interval, MAX_DELAY)
    timer = setTimeout(tick, Math.max(1, Math.ceil(delay)), { interval, checkedAt, expiresAt })
  }

  function tick(last: Schedule): void {
    const time = now()
    if (!(time < last.expiresAt)) abort('token_expired')
    // A check that never answers must not keep the stream alive.
    else if (isPending && time >= last.checkedAt + last.interval) abort('revalidation_overdue')
    else if (isPending) setTimer(last)
    else {
      isPending = true
      setTimer({ ...last, checkedAt: time })
      revalidate().then(
        () => {
          isPending = false
        },
        (error) => abort(error instanceof Refusal ? error.reason : 'token_restricted'),
      )
    }
  }

  if (schedule) setTimer(schedule)
  return { signal: controller.signal, close }
}
