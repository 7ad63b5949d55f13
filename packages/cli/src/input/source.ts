import { createReadStream } from 'node:fs'
import { usage } from '../arguments.ts'
import { Failure, fileFailure } from '../failure.ts'
import { type Io, print } from '../io.ts'
import { decodeText } from './text.ts'

const MAX_TEXT = 256 * 1024
const drained = new WeakSet<Io['stdin']>()

/** A file's bytes, or those of standard input for `-`. `name` says in messages what was wanted. */
export async function readBytes(
  path: string,
  name: string,
  io: Io,
  limit: number = MAX_TEXT,
): Promise<Buffer> {
  if (path === '-') {
    if (drained.has(io.stdin)) usage('only one thing can come from standard input')
    drained.add(io.stdin)
    if (io.stdin.isTTY) print(io.stderr, `Paste ${name}, then press Enter and Ctrl-D (Windows: Ctrl-Z).`)
  }
  const chunks: Uint8Array[] = []
  let size = 0
  try {
    for await (const chunk of path === '-' ? io.stdin : createReadStream(path)) {
      size += chunk.length
      if (size > limit) break
      chunks.push(chunk)
    }
  } catch (error) {
    throw fileFailure(`read ${name}`, error)
  }
  if (size > limit) throw new Failure('input', `${name} is larger than ${limit / 1024} KiB`)
  return Buffer.concat(chunks)
}

export async function readText(path: string, name: string, io: Io): Promise<string> {
  const text = decodeText(await readBytes(path, name, io))
  if (text === undefined) throw new Failure('input', `${name} is not text in UTF-8 or UTF-16`)
  return text
}
