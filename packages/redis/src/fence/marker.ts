import { randomBytes } from 'node:crypto'
import type { Command } from '../drivers/driver.ts'

/**
 * The fence as Redis holds it, in one key beside the entries. Whatever takes the entries away takes the
 * marker too, or leaves it on a server that it does not name. Its text is a stored format.
 */
export interface Marker {
  /** Made up by whoever found the key missing. */
  id: string
  /** Every proof spent from this time on is here. In milliseconds since the epoch; 0 until it is filled in. */
  since: number
  /** Whether entries from before `since` are known to be lost. If not, it may have been a first use. */
  lost: boolean
  /** As `ServerInfo` has it. */
  server: string
}

/** What a reading gives that found another way to read, or must be repeated. */
export const READ_AGAIN: unique symbol = Symbol('read again')

/** The commands of one look at the marker. */
export interface Reading {
  commands: Command[]
  /** The marker's text in their replies. */
  textIn(replies: unknown[]): string | Error | typeof READ_AGAIN
}

export function formatMarker({ id, since, lost, server }: Marker): string {
  return `${id},${since},${lost ? 'lost' : 'new'},${server}`
}

/** A text that cannot be read counts as a loss. Later releases may add fields. */
export function parseMarker(text: string): Marker {
  const [, id = 'unreadable', since = 0, state, server = ''] =
    /^([\w-]+),(\d{1,15}),(lost|new),([^,\s]*)/.exec(text) ?? []
  return { id, since: Number(since), lost: state !== 'new', server }
}

let stem: string | undefined
let serial = 0

/** No two are alike. */
export function newMarkerId(): string {
  stem ??= randomBytes(9).toString('base64url')
  return stem + serial++
}

/** The text for a marker that is missing. */
export function blankMarker(): string {
  return formatMarker({ id: newMarkerId(), since: 0, lost: false, server: '' })
}
