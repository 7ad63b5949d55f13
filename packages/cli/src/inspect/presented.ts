import type { Scheme } from '@epop/core'
import { usage } from '../arguments.ts'
import type { Pasted } from '../input/pasted.ts'
import { type Decoded, decode, isProof } from './decode.ts'

/** A credential as a server would get it, and decoded. */
export interface Presented {
  scheme: Scheme
  headers: { authorization: string; dpop?: string }
  /** The envelope or proof first. */
  credentials: Decoded[]
}

/** Gives a bare value the scheme that it would travel under. `token` completes a lone DPoP proof. */
export async function present(
  pasted: Pasted,
  token: string | undefined,
  reveal: boolean,
): Promise<Presented> {
  let { scheme, value, proof } = pasted
  if (value !== undefined && proof === undefined) {
    const decoded = await decode(value, false)
    if (decoded.kind === 'EPOP envelope') scheme ??= 'EPOP'
    else if (scheme === undefined && isProof(decoded)) [proof, value] = [value, undefined]
  }
  if (token !== undefined && value !== undefined)
    usage('--token-file goes only with a DPoP proof that is alone')
  value ??= token
  scheme ??= proof === undefined ? 'Bearer' : 'DPoP'

  const texts = [proof, value].filter((text) => text !== undefined)
  return {
    scheme,
    headers: { authorization: `${scheme} ${value ?? ''}`, dpop: proof },
    credentials: await Promise.all(texts.map((text) => decode(text, reveal))),
  }
}
