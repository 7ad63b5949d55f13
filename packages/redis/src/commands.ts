import type { Command } from './drivers/driver.ts'

/** An entry is a stored format: old and new instances on one Redis must agree on it. */
export function setEntry(key: string, ttl: number): Command {
  return ['set', key, '1', 'NX', 'PX', String(ttl)]
}

/** A write that changes nothing. It gives OK if the entry is there. */
export function touch(key: string): Command {
  return ['set', key, '1', 'XX', 'KEEPTTL']
}

/** The first word of an error that Redis sent, such as `MOVED`. An error of the client's own has none. */
export function errorCode(reply: unknown): string | undefined {
  return reply instanceof Error ? /^[A-Z]{3,}(?= |$)/.exec(reply.message)?.[0] : undefined
}

/** Whether the client gave up on a command, which Redis may or may not have run. */
export function isUnanswered(reply: unknown): boolean {
  return reply instanceof Error && errorCode(reply) === undefined
}
