import { decodePart, ENVELOPE_TYPE, jwtHeaderOf } from '@epop/core/internal/wire'
import { failUsage } from '../arguments.ts'
import { CliError } from '../errors.ts'
import type { Io } from '../io.ts'
import { readPasted } from './pasted-credentials.ts'
import { readText } from './read-file.ts'

export interface AccessToken {
  value: string
  /** Whether its token response says Bearer and it is a JWT without `cnf`. An opaque token may be bound unseen. */
  isBearer: boolean
}

/**
 * Reads the access token from `--token-file` or `EPOP_TOKEN`. It is never an argument, since `ps` shows
 * those.
 */
export async function readAccessToken(path: string | undefined, io: Io): Promise<AccessToken> {
  const name = path === undefined ? 'EPOP_TOKEN' : path === '-' ? 'the token' : 'the token file'
  const text = path === undefined ? io.env.EPOP_TOKEN : await readText(path, name, io)
  if (text === undefined) {
    failUsage('no token: give --token-file FILE, --token-file - for standard input, or set EPOP_TOKEN')
  }
  const { value, isBearerResponse = false } = readPasted(text, name)
  const type = value && jwtHeaderOf(value)?.typ
  // The server would refuse an envelope or proof that is sent as a token, without saying why.
  if (!value || type === ENVELOPE_TYPE || (typeof type === 'string' && type.startsWith('dpop'))) {
    throw new CliError('input', `${name} is an envelope or a proof, not an access token`)
  }
  return { value, isBearer: isBearerResponse && isUnboundJwt(value) }
}

function isUnboundJwt(token: string): boolean {
  const claims = jwtHeaderOf(token) && decodePart(token.split('.')[1] ?? '')
  return claims !== undefined && claims.cnf === undefined
}
