import { Refusal } from '../model/refusal.ts'
import type { AccessToken, Presenter } from '../model/token.ts'
import { isObject, type JsonObject } from '../util/json.ts'
import { estimateBytes } from '../util/memory-size.ts'
import { checkAnswer, toAnsweredToken } from './answer.ts'
import { checkAudience, readTime, servesToo } from './claims.ts'
import type { Issuer } from './policy.ts'

/** Asks the issuer about an authentic JWT. The answer adds to its claims: a lightweight token has few. */
export async function introspectJwt(
  text: string,
  signed: JsonObject,
  issuer: Issuer,
  presenter: Presenter,
): Promise<AccessToken> {
  const { introspector } = issuer
  if (!introspector)
    throw new Refusal('introspection_unavailable', 'an issuer with "introspection"', issuer.id)
  const { claims: answer, isCurrent } = await introspector.ask(text, { ...presenter, envelope: undefined })
  checkAnswer(answer, issuer)
  checkAudience(answer, issuer, presenter.resource)
  if (answer.token_type === undefined) issuer.doubt('token_type', 'an introspection answer with token_type')

  // The answer can shorten the token's life, and can neither lengthen it nor move its binding.
  const times = (name: string): number[] =>
    [signed, answer].flatMap((from) => readTime(from[name], name) ?? [])
  const claims: JsonObject = { ...signed, ...answer, exp: Math.min(...times('exp')) }
  if (times('nbf').length > 0) claims.nbf = Math.max(...times('nbf'))
  if (signed.cnf !== undefined) claims.cnf = signed.cnf
  const [signedKey, answeredKey] = [signed, answer].map(({ cnf }) => (isObject(cnf) ? cnf.jkt : undefined))
  if (signed.cnf !== undefined && answeredKey !== undefined && answeredKey !== signedKey) {
    throw new Refusal('key_mismatch', answeredKey, signedKey)
  }
  const { resource } = presenter
  const token = toAnsweredToken(text, claims, issuer)
  token.cacheUntil = presenter.freshUntil
  token.extraBytes = estimateBytes([signed, answer])
  token.isCurrent = (later) => isCurrent() && servesToo(answer, issuer, resource, later)
  return token
}
