// Steps that several paths share, each handing a stage its own policy.
import type { Proof } from '../model/proof.ts'
import type { Expected } from '../model/target.ts'
import type { AccessToken, RawToken, TokenPresentation, TokenUse } from '../model/token.ts'
import { checkDpopBinding, checkRctx } from '../proof/binding.ts'
import { checkCnoncePresent } from '../proof/cnonce.ts'
import { readDpopProof } from '../proof/dpop.ts'
import { readEnvelope } from '../proof/envelope.ts'
import { spendToken } from '../replay/single-use.ts'
import { authorize } from '../rule/authorize.ts'
import { rememberToken } from '../token/cache.ts'
import { describeUse } from '../token/formats.ts'
import { verifyToken } from '../token/verify.ts'
import { Caller } from './caller.ts'
import type { Admitted, Check, Possession, Verified } from './check.ts'

// An issuer judges an envelope's age by a window of its own, which is likely to be this one, in seconds.
const USUAL_MAX_AGE = 60

/** Steps 1 and 2. */
export function readProof({ credential, target, policies }: Check): Proof {
  if (credential.scheme === 'EPOP') return readEnvelope(credential.proof, policies.proof)
  return readDpopProof(credential.proof, policies.proof.genericDpop || !target.header, policies.proof)
}

/** Step 3: the proof is made for this request. */
export function checkBinding(proof: Proof, expected: Expected, { credential, rule, policies }: Check): void {
  if (credential.scheme === 'EPOP') {
    checkRctx(proof, expected)
    checkCnoncePresent(proof, rule.requireCnonce)
  } else {
    checkDpopBinding(proof, expected, policies.proof.contextTypes)
  }
}

/** Step 5, short of the token's binding. */
export function checkToken(
  raw: RawToken,
  possession: Possession | undefined,
  { actx }: Pick<Expected, 'actx'>,
  { credential, target, rule, policies }: Check,
): Promise<AccessToken> {
  const { resource, maxAge } = rule
  const now = policies.now()
  const madeAt = possession?.time.at ?? now
  // A record from a queue may be fresh to us and stale to the issuer, who is then shown the bare token.
  const isLate = now - madeAt > (maxAge > USUAL_MAX_AGE ? USUAL_MAX_AGE / 2 : maxAge) * 1000
  const presentation: TokenPresentation = {
    jkt: possession?.signer.jkt,
    envelope: credential.scheme === 'EPOP' && !isLate ? (credential.proof as string) : undefined,
    freshUntil: madeAt + maxAge * 1000,
    resource,
    mustAsk: rule.introspect,
    waitUntil: target.waitUntil,
  }
  const use = (): TokenUse =>
    describeUse(target, actx, resource ? [resource] : policies.token.audience, policies.now())
  return verifyToken(raw, presentation, use, policies.token)
}

/** Step 7. */
export async function admit(verified: Verified): Promise<Admitted> {
  const { token, check } = verified
  const { rule, target, policies } = check
  const auth = new Caller(verified)
  await authorize(rule, token, auth, target, policies.now())
  if (token.singleUse) await spendToken(token.singleUse, target.session, policies.replay)
  rememberToken(token, policies.token, verified.verifiedAt)
  return { auth, verified }
}
