import { existsSync } from 'node:fs'
import type { Io } from '../io.ts'
import { readBytes } from './source.ts'
import { decodeText } from './text.ts'

/** What `inspect` was given. */
export interface Subject {
  text: string
  /** What to call it in a message. */
  name: string
  /** False for what may be a mistyped file name or the wrong file, and so must not go to an issuer. */
  mayBeOpaque: boolean
}

/** Reads a file, standard input, or the arguments themselves. */
export async function readSubject(positionals: readonly string[], io: Io): Promise<Subject> {
  // Pasted without quotes, a header line arrives as several arguments.
  const argument = positionals.join(' ') || '-'
  if (argument !== '-' && !existsSync(argument)) {
    return { text: argument, name: 'the argument, which names no file,', mayBeOpaque: false }
  }
  const name = 'the input'
  const bytes = await readBytes(argument, name, io)
  const text = decodeText(bytes)
  if (text !== undefined) return { text, name, mayBeOpaque: true }
  // A CAT may be saved as its bytes.
  return {
    text: bytes.toString('base64url'),
    name: `${name}, which is not UTF-8 or UTF-16,`,
    mayBeOpaque: false,
  }
}
