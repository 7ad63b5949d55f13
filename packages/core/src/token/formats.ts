import { type Reason, Refusal } from '../model/refusal.ts'
import type { AccessToken, RawToken, TokenFormat, TokenUse } from '../model/token.ts'

/** Refusals which say only that a token is not this format's issuer's, from the least telling to the most. */
const NOT_MINE: readonly Reason[] = [
  'token_key_unknown',
  'token_algorithm',
  'token_signature',
  'token_issuer',
  'keys_unavailable',
]

/** Step 5 for the other formats. Several may read one encoding, each with one issuer's keys. */
export async function verifyInFormats(
  raw: RawToken,
  describeUse: () => TokenUse,
  formats: readonly TokenFormat[],
): Promise<AccessToken | undefined> {
  let refusal: Refusal | undefined
  for (const format of formats) {
    try {
      const token = await format.verify(raw, describeUse())
      if (token) return token
    } catch (error) {
      if (!(error instanceof Refusal && NOT_MINE.includes(error.reason))) throw error
      if (!refusal || NOT_MINE.indexOf(error.reason) > NOT_MINE.indexOf(refusal.reason)) refusal = error
    }
  }
  if (refusal) throw refusal
  return undefined
}
