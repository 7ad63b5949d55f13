import { ENVELOPE_TYPE, jwtHeaderOf } from '@epop/core/internal/wire'
import { usage } from '../arguments.ts'
import { Failure } from '../failure.ts'
import type { Io } from '../io.ts'
import { readPasted } from './pasted.ts'
import { readText } from './source.ts'

/** The access token in `--token-file`, else in `EPOP_TOKEN`. No option takes it directly: `ps` shows those. */
export async function readAccessToken(path: string | undefined, io: Io): Promise<string> {
  const name = path === undefined ? 'EPOP_TOKEN' : path === '-' ? 'the token' : 'the token file'
  const text = path === undefined ? io.env.EPOP_TOKEN : await readText(path, name, io)
  if (text === undefined) {
    usage('no token: give --token-file FILE, --token-file - for standard input, or set EPOP_TOKEN')
  }
  const { value } = readPasted(text, name)
  const type = value && jwtHeaderOf(value)?.typ
  // Wrapping one of these again would only earn a refusal that says nothing.
  if (!value || type === ENVELOPE_TYPE || (typeof type === 'string' && type.startsWith('dpop'))) {
    throw new Failure('input', `${name} is an envelope or a proof, not an access token`)
  }
  return value
}
