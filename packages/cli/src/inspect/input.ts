import { existsSync } from 'node:fs'
import { readBytes } from '../input/read-file.ts'
import { decodeText } from '../input/text.ts'
import type { Io } from '../io.ts'

/** The input of `epop inspect`. */
export interface InspectInput {
  text: string
  /** How error messages refer to the input. */
  name: string
  /** False if the text may be a mistyped file name or the wrong file. It must then not be sent to an issuer. */
  mayBeOpaque: boolean
}

/** Reads a file, standard input, or the arguments themselves. */
export async function readInspectInput(positionals: readonly string[], io: Io): Promise<InspectInput> {
  // Pasted without quotes, a header line arrives as several arguments.
  const argument = positionals.join(' ') || '-'
  if (argument !== '-' && !existsSync(argument)) {
    return { text: argument, name: 'the argument, which names no file,', mayBeOpaque: false }
  }
  const name = 'the input'
  const bytes = await readBytes(argument, name, io)
  const text = decodeText(bytes)
  if (text !== undefined) return { text, name, mayBeOpaque: true }
  // A Common Access Token may be saved in binary form.
  return {
    text: bytes.toString('base64url'),
    name: `${name}, which is not UTF-8 or UTF-16,`,
    mayBeOpaque: false,
  }
}
