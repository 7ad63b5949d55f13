import { Refusal } from '../model/refusal.ts'
import type { AccessToken, Presenter } from '../model/token.ts'
import { checkAudience, toAccessToken } from './claims.ts'
import type { Issuer } from './policy.ts'

// RFC 6749 §A.12.
const VISIBLE_ASCII = /^[ -~]+$/
const ACCESS_TOKEN_TYPE = /^(bearer|dpop|epop|access_token)$/i
const BOUND_TYPE = /^(dpop|epop)$/i

/** Step 5 for an opaque token: the issuer that owns it says that it is a live access token for us. */
export async function verifyOpaque(
  text: string,
  presenter: Presenter,
  issuers: readonly Issuer[],
): Promise<AccessToken> {
  if (!VISIBLE_ASCII.test(text) || !issuers.some(({ introspector }) => introspector)) {
    throw new Refusal('token_malformed', 'a JWT, or an opaque token with introspection turned on')
  }
  const [issuer, ...others] = issuers.filter(({ introspector }) => introspector?.owns(text))
  if (!issuer?.introspector || others.length > 0)
    throw new Refusal('token_issuer', 'one issuer that owns the token')

  const { claims, sawEnvelope, isCurrent } = await issuer.introspector.ask(text, presenter)
  if (claims.active !== true) throw new Refusal('token_inactive')
  if (claims.iss !== undefined && claims.iss !== issuer.id) {
    throw new Refusal('token_issuer', issuer.id, claims.iss)
  }
  if (claims[issuer.audienceClaim] !== undefined) checkAudience(claims, issuer)

  const { token_type: type } = claims
  if (type !== undefined && !(typeof type === 'string' && ACCESS_TOKEN_TYPE.test(type))) {
    throw new Refusal('token_type', 'an access token', type)
  }
  // Issuers call refresh tokens active too, and some mark them only by leaving out both members. The
  // draft's own answer about an envelope has neither (EPOP §6.2.5.3).
  const needsEnvelope = type === undefined && claims.aud === undefined && !issuer.introspector.allowUntyped
  if (needsEnvelope && !sawEnvelope) throw new Refusal('token_type', 'an answer with token_type or aud')

  const token = toAccessToken(text, claims, issuer)
  token.isBound ||= BOUND_TYPE.test(String(type))
  // EPOP §6.2.5.4: another key may mean a rotation, so the issuer is asked again.
  token.isCurrent = ({ jkt, envelope }) =>
    isCurrent() && jkt === token.jkt && (envelope !== undefined || !needsEnvelope)
  return token
}
