// The checks of EPOP §5 for an issuer. A failed check throws a `Refusal`. Only `claimProofs` writes anything.
import { Refusal } from '@epop/core/internal/formats'
import {
  checkCnonce,
  checkCnoncePresent,
  checkDeclaredKey,
  checkFresh,
  checkRctx,
  checkSignature,
  claimProof,
  type ImportedProofKey,
  type Proof,
  readEnvelope,
  toResource,
} from '@epop/core/internal/steps'
import { ENVELOPE_TYPE, jwtHeaderOf } from '@epop/core/internal/wire'
import type { IssuerPolicy } from './policy.ts'

/** The request that an envelope must be made for. */
export interface Endpoint {
  /** The endpoint's public URLs. */
  urls: readonly string[]
  method: string
}

/** Envelopes that have passed every check except those of the token and of replay. */
export interface VerifiedEnvelopes {
  proofs: readonly Proof[]
  /** The key to bind new tokens to. */
  jkt: string
}

/** Verified envelopes and the token that they carry. */
export interface PresentedToken extends VerifiedEnvelopes {
  token: string
  /** The key that the token must be bound to. It differs from `jkt` only in a key rotation. */
  holderJkt: string
}

/**
 * Verifies the envelope of a code exchange or PAR (§6.1.2, §6.1.7). It must declare its own key and carry no
 * token.
 */
export async function verifyDeclarationEnvelope(
  text: unknown,
  endpoint: Endpoint,
  policy: IssuerPolicy,
): Promise<VerifiedEnvelopes> {
  const proof = read(text, policy)
  if (proof.ntk !== undefined) throw new Refusal('proof_malformed', 'no ntk')
  if (proof.declaredJkt === undefined) throw new Refusal('proof_malformed', 'cnf.jkt')
  const signer = await checkEnvelope(proof, endpoint, ['res', 'method'], policy)
  checkDeclaredKey(proof, signer)
  return { proofs: [proof], jkt: signer.jkt }
}

/** Verifies a single envelope that carries a token. */
export async function verifyTokenEnvelope(
  text: unknown,
  endpoint: Endpoint,
  policy: IssuerPolicy,
): Promise<PresentedToken> {
  const proof = read(text, policy)
  const token = tokenIn(proof)
  const signer = await checkEnvelope(proof, endpoint, ['res', 'method'], policy)
  checkDeclaredKey(proof, signer)
  return { proofs: [proof], token, holderJkt: signer.jkt, jkt: signer.jkt }
}

/** Verifies a single envelope, or the two nested envelopes of a key rotation (§6.1.3.2). */
export async function verifyEnvelopeChain(
  text: unknown,
  endpoint: Endpoint,
  policy: IssuerPolicy,
): Promise<PresentedToken> {
  const outer = read(text, policy)
  if (!isEnvelope(outer.ntk)) return verifyTokenEnvelope(text, endpoint, policy)
  if (!policy.keyRotation) throw new Refusal('proof_malformed', 'no key rotation')
  const inner = read(outer.ntk, policy)
  const token = tokenIn(inner)
  if (inner.declaredJkt === undefined) throw new Refusal('proof_malformed', 'cnf.jkt in the inner envelope')

  // §11.6 demands that both are verified in full. The inner one names the request, so the outer one need not.
  const next = await checkEnvelope(outer, endpoint, [], policy)
  const holder = await checkEnvelope(inner, endpoint, ['res', 'method'], policy)
  checkDeclaredKey(outer, next)
  checkDeclaredKey(inner, next)
  return { proofs: [inner, outer], token, holderJkt: holder.jkt, jkt: next.jkt }
}

/**
 * Verifies an envelope for introspection (§6.1.4.2). The API that received it checks `rctx`, `cnonce` and
 * `jti`.
 */
export async function verifyIntrospectionEnvelope(
  text: unknown,
  policy: IssuerPolicy,
): Promise<PresentedToken> {
  const proof = read(text, policy)
  const token = tokenIn(proof)
  checkAge(proof, policy)
  const signer = await checkSignature(proof, policy)
  checkDeclaredKey(proof, signer)
  return { proofs: [], token, holderJkt: signer.jkt, jkt: signer.jkt }
}

/** Returns the token in an envelope without verifying the envelope. Use it only for a look-up. */
export function readUnverifiedToken(text: unknown, policy: IssuerPolicy): string {
  return tokenIn(read(text, policy))
}

/** §5 step 8: the token must be bound to the key that signed its envelope. */
export function checkKeyBinding({ holderJkt }: PresentedToken, jkt: string | undefined): void {
  if (jkt === undefined) throw new Refusal('token_not_bound')
  if (jkt !== holderJkt) throw new Refusal('key_mismatch', jkt, holderJkt)
}

/** §5 step 5: records each `jti`. Anyone can sign an envelope, so call this only after the token is verified. */
export async function claimProofs({ proofs }: VerifiedEnvelopes, policy: IssuerPolicy): Promise<void> {
  for (const proof of proofs) {
    await claimProof(proof.jti, proof.iat * 1000, policy)
    // If the envelope became too old during the claim, the entry from its first use may have expired.
    checkAge(proof, policy)
  }
}

function read(text: unknown, policy: IssuerPolicy): Proof {
  if (policy.posture === 'disabled') throw new Refusal('scheme_not_accepted')
  return readEnvelope(text, policy)
}

function isEnvelope(text: string | undefined): boolean {
  return text !== undefined && jwtHeaderOf(text)?.typ === ENVELOPE_TYPE
}

function tokenIn({ ntk }: Proof): string {
  if (!ntk) throw new Refusal('token_missing')
  if (isEnvelope(ntk)) throw new Refusal('proof_malformed', 'no further envelope')
  return ntk
}

function checkAge({ iat }: Proof, { now, maxAge, clockSkew }: IssuerPolicy): void {
  checkFresh({ at: iat * 1000, by: 'iat' }, now(), maxAge, clockSkew)
}

async function checkEnvelope(
  proof: Proof,
  { urls, method }: Endpoint,
  required: readonly ('res' | 'method')[],
  policy: IssuerPolicy,
): Promise<ImportedProofKey> {
  checkAge(proof, policy)
  const resources = urls.map(toResource)
  checkRctx(proof, { resources, method, required, id: undefined, actx: undefined, requireQuery: false })
  checkCnoncePresent(proof, policy.cnonce.required)
  const signer = await checkSignature(proof, policy)
  await checkCnonce(proof, signer, policy)
  return signer
}
