// The steps that the main pipeline shares with Bearer tokens, key proofs and stacked rules.

import type { Proof } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { Expected } from '../model/target.ts'
import type { AccessToken, RawToken, TokenPresentation, TokenUse } from '../model/token.ts'
import { checkDpopBinding, checkRctx } from '../proof/binding.ts'
import { checkCnoncePresent } from '../proof/cnonce.ts'
import { readDpopProof } from '../proof/dpop.ts'
import { readEnvelope } from '../proof/envelope.ts'
import { spendToken } from '../replay/single-use.ts'
import { authorize } from '../rule/authorize.ts'
import { expectedOf } from '../rule/expect.ts'
import { checkBearerBinding } from '../token/binding.ts'
import { rememberToken } from '../token/cache.ts'
import { describeUse } from '../token/formats.ts'
import { readToken, verifyToken } from '../token/verify.ts'
import type { AuthorizedRequest, Possession, RequestContext, VerifiedRequest } from './request-state.ts'
import { Caller } from './request-state.ts'
import { traceCaller } from './trace.ts'

/** The age in seconds at which we assume that an issuer refuses an envelope. We cannot read its real setting. */
const ISSUER_MAX_AGE = 60

export function checkScheme({ credential: { scheme }, rule }: RequestContext): void {
  if (!rule.schemes.includes(scheme)) throw new Refusal('scheme_not_accepted', rule.schemes, scheme)
}

/** Steps 1 and 2 parse the proof and check its header. */
export function readProof({ credential, target, policies }: RequestContext): Proof {
  if (credential.scheme === 'EPOP') return readEnvelope(credential.proof, policies.proof)
  return readDpopProof(credential.proof, policies.proof.genericDpop || !target.header, policies.proof)
}

/** Step 3 checks that the proof was made for this request. */
export function checkBinding(
  proof: Proof,
  expected: Expected,
  { credential, rule, policies }: RequestContext,
): void {
  if (credential.scheme === 'EPOP') {
    checkRctx(proof, expected)
    checkCnoncePresent(proof, rule.requireCnonce)
  } else {
    checkDpopBinding(proof, expected, policies.proof.contextTypes)
  }
}

/** Step 5 verifies the token. The caller must then check the token's binding to a key or certificate. */
export function checkToken(
  raw: RawToken,
  possession: Possession | undefined,
  { actx }: Pick<Expected, 'actx'>,
  { credential, target, rule, policies }: RequestContext,
): Promise<AccessToken> {
  const { resource, maxAge } = rule
  const now = policies.now()
  const madeAt = possession?.time.at ?? now
  // A queued message may be fresh enough for us but too old for the issuer. We then introspect the inner token.
  const isStaleForIssuer = now - madeAt > (maxAge > ISSUER_MAX_AGE ? ISSUER_MAX_AGE / 2 : maxAge) * 1000
  const sendsEnvelope = credential.scheme === 'EPOP' && !isStaleForIssuer
  const presentation: TokenPresentation = {
    jkt: possession?.signer.jkt,
    envelope: sendsEnvelope ? (credential.proof as string) : undefined,
    freshUntil: madeAt + maxAge * 1000,
    resource,
    mustAsk: rule.introspect,
    isObserver: policies.observer !== undefined,
    waitUntil: target.waitUntil,
  }
  const use = (): TokenUse =>
    describeUse(target, actx, resource ? [resource] : policies.token.audience, policies.now())
  return verifyToken(raw, presentation, use, policies.token)
}

/** Step 7 applies the rule, spends a single-use token, and caches the token. */
export async function authorizeRequest(verified: VerifiedRequest): Promise<AuthorizedRequest> {
  const { token, context } = verified
  const { rule, target, policies } = context
  const auth = new Caller(verified)
  await authorize(rule, token, auth, target, policies.now())
  if (token.singleUse) await spendToken(token.singleUse, target.session, policies.replay)
  rememberToken(token, policies.token, verified.verifiedAt)
  return { auth, verified }
}

/** A Bearer token has no proof, so only steps 1, 5 and 7 apply. */
export async function verifyBearer(context: RequestContext): Promise<AuthorizedRequest> {
  const { credential, target, rule, policies } = context
  const raw = readToken(credential.token)
  const token = await checkToken(raw, undefined, await expectedOf(rule, target, 'Bearer'), context)
  traceCaller(context.trace, token)
  await checkBearerBinding(token, target, policies.token)
  const verified = { context, raw, token, possession: undefined, verifiedAt: policies.now() }
  if (policies.token.checkNotRevoked) await policies.token.checkNotRevoked(new Caller(verified))
  return authorizeRequest(verified)
}
