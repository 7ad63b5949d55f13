import { Refusal } from '@epop/core/internal/formats'
import { isBytes, isText, type LabelMap, optional } from '../cbor/type-checks.ts'
import { CLAIMS } from '../labels.ts'

/** The claims of RFC 8392 §3.1. Times are in seconds. */
export interface RegisteredClaims {
  iss: string | undefined
  sub: string | undefined
  aud: string | string[] | undefined
  exp: number | undefined
  nbf: number | undefined
  iat: number | undefined
  cti: Uint8Array | undefined
}

/** The accepted issuers and audiences. An empty list accepts any. */
export interface ExpectedParties {
  issuers: readonly string[]
  audience: readonly string[]
}

const isNumber = (value: unknown): value is number => typeof value === 'number'
const isAudience = (value: unknown): value is string | string[] =>
  isText(value) || (Array.isArray(value) && value.every(isText))

export function readRegistered(claims: LabelMap): RegisteredClaims {
  return {
    iss: optional(claims.get(CLAIMS.iss), isText, 'text as iss'),
    sub: optional(claims.get(CLAIMS.sub), isText, 'text as sub'),
    aud: optional(claims.get(CLAIMS.aud), isAudience, 'text or a list as aud'),
    exp: optional(claims.get(CLAIMS.exp), isNumber, 'a number as exp'),
    nbf: optional(claims.get(CLAIMS.nbf), isNumber, 'a number as nbf'),
    iat: optional(claims.get(CLAIMS.iat), isNumber, 'a number as iat'),
    cti: optional(claims.get(CLAIMS.cti), isBytes, 'bytes as cti'),
  }
}

export function includesAudience(aud: RegisteredClaims['aud'], audience: readonly string[]): boolean {
  return isText(aud) ? audience.includes(aud) : aud?.some((name) => audience.includes(name)) === true
}

/** `now` is in milliseconds. CAT allows no clock leeway. The comparisons are written so that NaN fails. */
export function checkRegistered(
  { iss, aud, exp, nbf }: RegisteredClaims,
  { issuers, audience }: ExpectedParties,
  now: number,
): void {
  if (issuers.length > 0 && !issuers.includes(iss as string)) throw new Refusal('token_issuer', issuers, iss)
  if (audience.length > 0 && !includesAudience(aud, audience))
    throw new Refusal('token_audience', audience, aud)
  if (exp !== undefined && !(now / 1000 < exp)) throw new Refusal('token_expired', undefined, exp)
  if (nbf !== undefined && !(now / 1000 >= nbf)) throw new Refusal('token_not_yet_valid', undefined, nbf)
}
