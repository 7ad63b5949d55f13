import { createReadStream } from 'node:fs'
import { failUsage } from '../arguments.ts'
import { CliError, fileError } from '../errors.ts'
import { type Io, print } from '../io.ts'
import { decodeText } from './text.ts'

const MAX_TEXT = 256 * 1024
const usedStdin = new WeakSet<Io['stdin']>()

/** Reads a file, or standard input if `path` is `-`. `name` describes the input in prompts and error messages. */
export async function readBytes(
  path: string,
  name: string,
  io: Io,
  limit: number = MAX_TEXT,
): Promise<Buffer> {
  if (path === '-') {
    if (usedStdin.has(io.stdin)) failUsage('only one thing can come from standard input')
    usedStdin.add(io.stdin)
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
    throw fileError(`read ${name}`, error)
  }
  if (size > limit) throw new CliError('input', `${name} is larger than ${limit / 1024} KiB`)
  return Buffer.concat(chunks)
}

export async function readText(path: string, name: string, io: Io): Promise<string> {
  const text = decodeText(await readBytes(path, name, io))
  if (text === undefined) throw new CliError('input', `${name} is not text in UTF-8 or UTF-16`)
  return text
}
