import type { AuthEvent, Emit } from '../model/events.ts'

/** Wraps the user's listener so that its faults change no verdict. */
export function safeEmitter(listener: (event: AuthEvent) => unknown): Emit {
  return (event) => {
    try {
      const outcome = listener(event)
      if (outcome instanceof Promise) outcome.catch(() => {})
    } catch {}
  }
}
