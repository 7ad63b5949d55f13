import { CliError } from '../errors.ts'
import type { Io } from '../io.ts'
import { pickVariable, readVariables } from './env-file.ts'
import { readText } from './read-file.ts'

const NAME = 'the secret file'

/**
 * Reads the client secret from `--secret-file` or `EPOP_CLIENT_SECRET`. It is never an argument, since `ps`
 * shows those.
 */
export async function readClientSecret(path: string | undefined, io: Io): Promise<string | undefined> {
  if (path === undefined) return io.env.EPOP_CLIENT_SECRET || undefined
  // `cleanPastedText` is not used: it could mistake part of a secret for a comment or a line continuation.
  const text = (await readText(path, NAME, io))
    .replace(/\p{Cf}/gu, '')
    .replaceAll('\x1a', '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]/g, ' ')
  const variables = readVariables(text)
  const secret = (
    variables ? pickVariable(variables, ['EPOP_CLIENT_SECRET', 'CLIENT_SECRET'], NAME) : text
  ).trim()
  if (secret === '') throw new CliError('input', `${NAME} is empty`)
  if (secret.includes('\n')) throw new CliError('input', `${NAME} must hold the secret alone, on one line`)
  // RFC 6749 §A.2 allows only printable ASCII.
  if (/[^ -~]/.test(secret))
    throw new CliError('input', `${NAME} has a character outside ASCII, such as a curly quote`)
  return secret
}
