// Reads -H and -d as curl does.
import { failUsage } from '../arguments.ts'
import type { Io } from '../io.ts'
import { readBytes } from './read-file.ts'

const MAX_BODY = 64 * 1024 * 1024
// `authorization` and `dpop` carry the credential. `fetch` would drop the others, or fail on them.
const RESERVED = ['authorization', 'dpop', 'host', 'content-length', 'transfer-encoding']

export function readHeaders(lines: readonly string[], hasBody: boolean): Headers {
  const headers = new Headers()
  for (const [index, line] of lines.entries()) {
    const [, name = '', value = ''] = /^\s*([^:]*):(.*)$/s.exec(line) ?? []
    try {
      headers.append(name, value)
    } catch {
      failUsage(`--header number ${index + 1} must be 'Name: value', in Latin-1 and on one line`)
    }
  }
  const reserved = RESERVED.find((name) => headers.has(name))
  if (reserved) failUsage(`--header cannot set ${reserved}: epop sets it`)
  // This is curl's default too.
  if (hasBody && !headers.has('content-type'))
    headers.set('content-type', 'application/x-www-form-urlencoded')
  return headers
}

/** Reads the whole body into memory, since a nonce challenge makes the client send it twice. */
export async function readBody(data: readonly string[], io: Io): Promise<Uint8Array<ArrayBuffer>> {
  const parts: Uint8Array[] = []
  for (const item of data) {
    if (parts.length > 0) parts.push(Buffer.from('&'))
    const isFile = item.startsWith('@')
    parts.push(isFile ? await readBytes(item.slice(1), 'the body', io, MAX_BODY) : Buffer.from(item))
  }
  return Buffer.concat(parts)
}
