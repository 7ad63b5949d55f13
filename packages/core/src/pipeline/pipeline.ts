import type { Auth, Scheme } from '../model/auth.ts'
import type { Proof, ProofTime } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { Expected } from '../model/target.ts'
import type { AccessToken, TokenUse } from '../model/token.ts'
import { checkDpopBinding, checkRctx } from '../proof/binding.ts'
import { checkCnonce, checkCnoncePresent } from '../proof/cnonce.ts'
import { readDpopProof } from '../proof/dpop.ts'
import { checkDeclaredKey, readEnvelope } from '../proof/envelope.ts'
import { checkFresh } from '../proof/freshness.ts'
import { rememberHeader } from '../proof/jws.ts'
import { checkSignature } from '../proof/key.ts'
import { claimProof, spendToken } from '../replay/claim.ts'
import { authorize } from '../rule/authorize.ts'
import { expectedOf } from '../rule/expect.ts'
import { checkAth, checkKeyBinding } from '../token/key-binding.ts'
import { describeUse } from '../token/use.ts'
import { readNestedToken, readToken, rememberToken, verifyToken } from '../token/verify.ts'
import { Caller } from './caller.ts'
import type { Check, Verified } from './check.ts'

/** The seven steps, for EPOP and for DPoP of every kind. Each check throws a `Refusal`. */
export async function verifyPossession(check: Check): Promise<Verified> {
  const { credential, target, rule, policies } = check
  const { scheme } = credential
  const { clockSkew, now } = policies.proof
  const nonces = scheme === 'DPoP' ? policies.proof.nonces : undefined

  // 1 and 2. Size, shape and header.
  const allowGeneric = policies.proof.genericDpop || !target.header
  const proof =
    scheme === 'EPOP'
      ? readEnvelope(credential.proof, policies.proof)
      : readDpopProof(credential.proof, allowGeneric, policies.proof)
  const raw = scheme === 'EPOP' ? readNestedToken(proof.ntk, policies.token) : readToken(credential.token)

  // 3. Freshness and request binding, before any cryptography. With nonces on, the nonce tells the time.
  let time: ProofTime = { at: proof.iat * 1000, by: 'iat' }
  if (!nonces) checkFresh(time, now(), rule.maxAge, clockSkew)
  const expected = await expectedOf(rule, target, scheme)
  checkBinding(scheme, proof, expected, check)

  // 4. The signature, then cnonce or nonce.
  const signer = await checkSignature(proof, policies.proof)
  checkDeclaredKey(proof, signer)
  await checkCnonce(proof, signer, policies.proof)
  if (nonces) {
    time = await nonces.timeOf(proof.nonce)
    checkFresh(time, now(), rule.maxAge, clockSkew)
  }

  // 5. The access token, and its binding to this key.
  const envelope = scheme === 'EPOP' ? String(credential.proof) : undefined
  const presenter = { jkt: signer.jkt, envelope, freshUntil: time.at + rule.maxAge * 1000 }
  const token = await verifyToken(raw, presenter, () => useOf(check, expected), policies.token)
  await checkKeyBinding(token, signer)
  if (scheme === 'DPoP') await checkAth(proof, raw, token, policies.token.requireAth)
  if (token.proofWindow !== undefined) checkFresh(time, now(), token.proofWindow, token.proofWindow)

  // 6. Spend the proof. If it went stale while we waited, an earlier entry for it may have lapsed.
  if (scheme === 'EPOP' || !token.untrackedProofs) await claimProof(proof.jti, time.at, policies.replay)
  const acceptedAt = now()
  checkFresh(time, acceptedAt, rule.maxAge, clockSkew)

  // 7. Authorization. Only a request that passes it fills the caches.
  const auth = new Caller(scheme, token, proof, signer.jkt)
  await admit(token, auth, check)
  rememberHeader(proof, policies.proof)
  return { credential, auth, token, possession: { proof, time, acceptedAt } }
}

/** Bearer has no proof, so it has steps 1, 5 and 7 only. */
export async function verifyBearer(check: Check): Promise<Verified> {
  const { credential, target, rule, policies } = check
  const raw = readToken(credential.token)
  const expected = await expectedOf(rule, target, 'Bearer')
  const presenter = { freshUntil: policies.now() + rule.maxAge * 1000 }
  const token = await verifyToken(raw, presenter, () => useOf(check, expected), policies.token)
  // RFC 9449 §7.2: else a thief would just leave the proof out.
  if (token.isBound) throw new Refusal('bound_token_as_bearer')
  const auth = new Caller('Bearer', token)
  await admit(token, auth, check)
  return { credential, auth, token }
}

/** For a second guard on one request: every check that depends on the rule, and no second claim. */
export async function verifyAgain(verified: Verified, check: Check): Promise<Verified> {
  const { credential, target, rule, policies } = check
  const { possession, token, auth } = verified
  const expected = await expectedOf(rule, target, credential.scheme)
  if (possession) {
    // As of the first verdict: a slow upload between two guards does not age the proof.
    checkFresh(possession.time, possession.acceptedAt, rule.maxAge, policies.proof.clockSkew)
    checkBinding(credential.scheme, possession.proof, expected, check)
  }
  await authorize(rule, token, auth, target, policies.now())
  return verified
}

function checkBinding(scheme: Scheme, proof: Proof, expected: Expected, { rule, policies }: Check): void {
  if (scheme === 'EPOP') {
    checkRctx(proof, expected)
    checkCnoncePresent(proof, rule.requireCnonce)
  } else {
    checkDpopBinding(proof, expected, policies.proof.contextTypes)
  }
}

async function admit(token: AccessToken, auth: Auth, { rule, target, policies }: Check): Promise<void> {
  await authorize(rule, token, auth, target, policies.now())
  if (token.singleUse) await spendToken(token.singleUse, policies.replay)
  rememberToken(token, policies.token)
}

function useOf({ target, policies }: Check, { actx }: Expected): TokenUse {
  return describeUse(target, actx, policies.token.audience, policies.now())
}
