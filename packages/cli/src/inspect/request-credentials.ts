import type { Scheme } from '@epop/core'
import { failUsage } from '../arguments.ts'
import type { PastedCredentials } from '../input/pasted-credentials.ts'
import { type Decoded, decode, isProof } from './decode.ts'

/** The credentials as a server would receive them, and their decoded content. */
export interface RequestCredentials {
  scheme: Scheme
  headers: { authorization: string; dpop?: string }
  /** The envelope or proof comes first, and then any separate token. */
  credentials: Decoded[]
}

/**
 * Builds a request's headers, and infers the scheme for a bare value. `token` goes with a DPoP proof that
 * came alone.
 */
export async function toRequestCredentials(
  pasted: PastedCredentials,
  token: string | undefined,
  reveal: boolean,
): Promise<RequestCredentials> {
  let { scheme, value, proof } = pasted
  if (value !== undefined && proof === undefined) {
    const decoded = await decode(value, false)
    if (decoded.kind === 'EPOP envelope') scheme ??= 'EPOP'
    else if (scheme === undefined && isProof(decoded)) [proof, value] = [value, undefined]
  }
  if (token !== undefined && value !== undefined)
    failUsage('--token-file goes only with a DPoP proof that is alone')
  value ??= token
  scheme ??= proof === undefined ? 'Bearer' : 'DPoP'

  const texts = [proof, value].filter((text) => text !== undefined)
  return {
    scheme,
    headers: { authorization: `${scheme} ${value ?? ''}`, dpop: proof },
    credentials: await Promise.all(texts.map((text) => decode(text, reveal))),
  }
}
