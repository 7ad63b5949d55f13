import type { Actx } from '../model/proof.ts'
import { type Reason, Refusal } from '../model/refusal.ts'
import type { Target } from '../model/target.ts'
import type { AccessToken, RawToken, TokenFormat, TokenUse } from '../model/token.ts'

/** Reasons that may only mean that another format's issuer made the token. Later ones are more specific. */
const OTHER_ISSUER_REASONS: readonly Reason[] = [
  'token_key_unknown',
  'token_algorithm',
  'token_signature',
  'token_issuer',
  'keys_unavailable',
]

/** Step 5 for `tokenFormats`. Several may read the same encoding, each with the keys of one issuer. */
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
      if (!(error instanceof Refusal && OTHER_ISSUER_REASONS.includes(error.reason))) throw error
      if (
        !refusal ||
        OTHER_ISSUER_REASONS.indexOf(error.reason) > OTHER_ISSUER_REASONS.indexOf(refusal.reason)
      )
        refusal = error
    }
  }
  if (refusal) throw refusal
  return undefined
}

/** Describes the request to a token format. */
export function describeUse(
  target: Target,
  actx: Actx | undefined,
  audience: readonly string[],
  now: number,
): TokenUse {
  const { resources, header, method = '', request } = target
  const urls = resources.map(({ name, query }) => (query ? `${name}?${query}` : name))
  return { now, audience, http: header && { urls, method, header }, actx, request }
}
