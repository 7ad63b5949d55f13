import type { Proof, ProofTime } from '../model/proof.ts'
import type { Expected } from '../model/target.ts'
import { checkFresh } from '../proof/binding.ts'
import { checkCnonce } from '../proof/cnonce.ts'
import { checkDeclaredKey } from '../proof/envelope.ts'
import { rememberHeader } from '../proof/jws.ts'
import { checkSignature } from '../proof/key.ts'
import { claimProof } from '../replay/claim.ts'
import { expectedOf } from '../rule/expect.ts'
import { checkAth, checkKeyBinding } from '../token/binding.ts'
import { readNestedToken, readToken } from '../token/verify.ts'
import { type BoundBody, checkBoundBody, checkBoundHeaders } from './bind.ts'
import type { AuthorizedRequest, Possession, RequestContext } from './request-state.ts'
import { Caller } from './request-state.ts'
import { authorizeRequest, checkBinding, checkToken, readProof } from './shared-steps.ts'
import { traceCaller } from './trace.ts'

/** The seven steps, for EPOP and for DPoP of every kind. Each check throws a `Refusal`. */
export async function verifyWithProof(context: RequestContext): Promise<AuthorizedRequest> {
  const { credential, rule, policies } = context
  const { scheme } = credential
  const { clockSkew, now } = policies.proof

  // 1 and 2. Size, shape and header.
  const proof = readProof(context)
  const raw = scheme === 'EPOP' ? readNestedToken(proof.ntk, policies.token) : readToken(credential.token)

  // 3 and 4, below.
  const { possession, expected, boundBody } = await checkProof(proof, context)
  const { signer, time } = possession

  // 5. The access token, and its binding to this key. A token may narrow the proof's window.
  const token = await checkToken(raw, possession, expected, context)
  traceCaller(context.trace, token, signer.jkt)
  await checkKeyBinding(token, signer)
  if (scheme === 'DPoP') await checkAth(proof, raw, token, policies.token.requireAth)
  const window = token.proofWindow ?? Number.POSITIVE_INFINITY
  checkFresh(time, now(), window, window)

  // This comes before the proof is spent, so that a queued message can be tried again after an outage.
  const { checkNotRevoked } = policies.token
  if (checkNotRevoked)
    await checkNotRevoked(new Caller({ context, raw, token, possession, verifiedAt: now() }))

  // 6. Spend the proof. Without `ath`, it could be replayed with a token that allows a wider window.
  const lifetime = scheme === 'EPOP' || proof.ath !== undefined ? window : undefined
  if (scheme === 'EPOP' || !token.untrackedProofs)
    await claimProof(proof.jti, time.at, policies.replay, lifetime)
  // If the proof expired while we waited, the store's entry for an earlier use may have expired too.
  const verifiedAt = now()
  checkFresh(time, verifiedAt, Math.min(rule.maxAge, window), clockSkew)

  // The body is read only now: the caller is known, and a slow upload can no longer age the proof.
  if (boundBody) await checkBoundBody(boundBody, context)

  // 7. Authorization. Only a request that passes it fills the caches.
  const authorized = await authorizeRequest({ context, raw, token, possession, verifiedAt })
  rememberHeader(proof, policies.proof, verifiedAt)
  return authorized
}

/** Steps 3 and 4, which need no token. */
export async function checkProof(
  proof: Proof,
  context: RequestContext,
): Promise<{ possession: Possession; expected: Expected; boundBody: BoundBody | undefined }> {
  const { credential, target, rule, policies } = context
  const { clockSkew, now } = policies.proof
  const nonces = credential.scheme === 'DPoP' ? policies.proof.nonces : undefined

  // 3. Freshness and request binding, before any cryptography. With nonces, the nonce gives the proof's age.
  const signedTime: ProofTime = { at: proof.iat * 1000, by: 'iat' }
  if (nonces) checkFresh(signedTime, now(), nonces.maxClockError, nonces.maxClockError)
  else checkFresh(signedTime, now(), rule.maxAge, clockSkew)
  const expected = await expectedOf(rule, target, credential.scheme)
  checkBinding(proof, expected, context)
  const boundBody = proof.hdr || rule.bind ? await checkBoundHeaders(proof, context) : undefined

  // 4. The signature, then cnonce or nonce.
  const signer = await checkSignature(proof, policies.proof)
  checkDeclaredKey(proof, signer)
  await checkCnonce(proof, signer, policies.proof)
  const time = nonces ? await nonces.timeOf(proof.nonce) : signedTime
  if (nonces) checkFresh(time, now(), rule.maxAge, clockSkew)
  return { possession: { proof, signer, time }, expected, boundBody }
}
