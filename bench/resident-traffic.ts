import { Buffer } from 'node:buffer'
import { closeSync, openSync, readSync } from 'node:fs'
import type { VerifierOptions } from '@epop/core'
import type { RequestHeaders } from './fixtures.ts'

export const CLIENTS = 100_000
export const MEASURED_EVERY = 20_000
/** On the verifier's clock. At this pace the run lasts long enough for idle entries to be replaced several times. */
export const MS_FOR_A_CLIENT = 20
const CLIENTS_AT_ONCE = 20

export interface Job {
  /** Has a line for each client: a JSON list of its requests' headers. */
  file: string
  /** How many of its requests each client makes. */
  calls: number
  options: VerifierOptions
  url: string
  startsAt: number
}

/** Gives each group of clients' requests, and how many clients have come by then. It reads nothing ahead. */
export function* traffic({ file, calls }: Job): Generator<{ count: number; waves: RequestHeaders[][] }> {
  const descriptor = openSync(file, 'r')
  const buffer = Buffer.alloc(8192)
  let position = 0
  const nextClient = (): RequestHeaders[] => {
    readSync(descriptor, buffer, 0, buffer.length, position)
    const end = buffer.indexOf('\n')
    position += end + 1
    return JSON.parse(buffer.toString('latin1', 0, end))
  }
  for (let count = CLIENTS_AT_ONCE; count <= CLIENTS; count += CLIENTS_AT_ONCE) {
    const clients = Array.from({ length: CLIENTS_AT_ONCE }, nextClient)
    const waves = Array.from({ length: calls }, (_, call) =>
      clients.map((all) => all[call] as RequestHeaders),
    )
    yield { count, waves }
  }
  closeSync(descriptor)
}
