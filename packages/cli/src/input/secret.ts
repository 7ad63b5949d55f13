import { Failure } from '../failure.ts'
import type { Io } from '../io.ts'
import { pickVariable, readVariables } from './env-file.ts'
import { readText } from './source.ts'

const NAME = 'the secret file'

/** The client's secret in `--secret-file`, else in `EPOP_CLIENT_SECRET`. No option takes it: `ps` shows those. */
export async function readClientSecret(path: string | undefined, io: Io): Promise<string | undefined> {
  if (path === undefined) return io.env.EPOP_CLIENT_SECRET || undefined
  // Not `tidy`: a secret may start or end with what that takes for a comment or a continuation.
  const text = (await readText(path, NAME, io))
    .replace(/\p{Cf}/gu, '')
    .replaceAll('\x1a', '')
    .replace(/\r\n?/g, '\n')
    .replace(/[^\S\n]/g, ' ')
  const variables = readVariables(text)
  const secret = (
    variables ? pickVariable(variables, ['EPOP_CLIENT_SECRET', 'CLIENT_SECRET'], NAME) : text
  ).trim()
  if (secret === '') throw new Failure('input', `${NAME} is empty`)
  if (secret.includes('\n')) throw new Failure('input', `${NAME} must hold the secret alone, on one line`)
  // RFC 6749 §A.2.
  if (/[^ -~]/.test(secret))
    throw new Failure('input', `${NAME} has a character outside ASCII, such as a curly quote`)
  return secret
}
