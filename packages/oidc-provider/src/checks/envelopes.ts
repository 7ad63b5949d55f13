// EPOP §5 at an issuer, from core's checks. Each function throws a `Refusal`. Only `spend` writes.
import { Refusal } from '@epop/core/internal/formats'
import {
  checkCnonce,
  checkCnoncePresent,
  checkDeclaredKey,
  checkFresh,
  checkRctx,
  checkSignature,
  claimProof,
  type Proof,
  readEnvelope,
  type Signer,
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

/** Envelopes that passed every check but those of the credential and of replay. */
export interface Opened {
  proofs: readonly Proof[]
  /** The key to bind new tokens to. */
  jkt: string
}

/** A credential, as it came out of its envelopes. */
export interface Presented extends Opened {
  token: string
  /** The key that the credential must be bound to. It differs from `jkt` in a rotation only. */
  holder: string
}

/** For a code exchange or PAR (§6.1.2, §6.1.7): the envelope declares its own key and nests nothing. */
export async function openDeclaration(text: unknown, at: Endpoint, policy: IssuerPolicy): Promise<Opened> {
  const proof = read(text, policy)
  if (proof.ntk !== undefined) throw new Refusal('proof_malformed', 'no ntk')
  if (proof.declaredJkt === undefined) throw new Refusal('proof_malformed', 'cnf.jkt')
  const signer = await checkEnvelope(proof, at, ['res', 'method'], policy)
  checkDeclaredKey(proof, signer)
  return { proofs: [proof], jkt: signer.jkt }
}

/** For a credential in one envelope. */
export async function openCredential(text: unknown, at: Endpoint, policy: IssuerPolicy): Promise<Presented> {
  const proof = read(text, policy)
  const token = credentialIn(proof)
  const signer = await checkEnvelope(proof, at, ['res', 'method'], policy)
  checkDeclaredKey(proof, signer)
  return { proofs: [proof], token, holder: signer.jkt, jkt: signer.jkt }
}

/** For the token endpoint, where a second envelope around the first hands over to a new key (§6.1.3.2). */
export async function openChain(text: unknown, at: Endpoint, policy: IssuerPolicy): Promise<Presented> {
  const outer = read(text, policy)
  if (!isEnvelope(outer.ntk)) return openCredential(text, at, policy)
  if (!policy.keyRotation) throw new Refusal('proof_malformed', 'no key rotation')
  const inner = read(outer.ntk, policy)
  const token = credentialIn(inner)
  if (inner.declaredJkt === undefined) throw new Refusal('proof_malformed', 'cnf.jkt in the inner envelope')

  // §11.6: both in full. The inner one binds the request, so the outer one need not.
  const next = await checkEnvelope(outer, at, [], policy)
  const holder = await checkEnvelope(inner, at, ['res', 'method'], policy)
  checkDeclaredKey(outer, next)
  checkDeclaredKey(inner, next)
  return { proofs: [inner, outer], token, holder: holder.jkt, jkt: next.jkt }
}

/** For introspection (§6.1.4.2). The envelope was made for an API, which checks `rctx`, `cnonce` and `jti`. */
export async function openForIntrospection(text: unknown, policy: IssuerPolicy): Promise<Presented> {
  const proof = read(text, policy)
  const token = credentialIn(proof)
  checkAge(proof, policy)
  const signer = await checkSignature(proof, policy)
  checkDeclaredKey(proof, signer)
  return { proofs: [], token, holder: signer.jkt, jkt: signer.jkt }
}

/** The credential in an envelope that nobody has checked yet. Good for a look-up, and for nothing else. */
export function peekCredential(text: unknown, policy: IssuerPolicy): string {
  return credentialIn(read(text, policy))
}

/** §5 step 8: the credential is bound to the key that signed for it. */
export function checkHolder({ holder }: Presented, jkt: string | undefined): void {
  if (jkt === undefined) throw new Refusal('token_not_bound')
  if (jkt !== holder) throw new Refusal('key_mismatch', jkt, holder)
}

/** §5 step 5. Anyone can sign an envelope, so this comes after the credential has proved genuine. */
export async function spend({ proofs }: Opened, policy: IssuerPolicy): Promise<void> {
  for (const proof of proofs) {
    await claimProof(proof.jti, proof.iat * 1000, policy)
    // If it went stale while we waited, an earlier entry for it may have lapsed.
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

function credentialIn({ ntk }: Proof): string {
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
): Promise<Signer> {
  checkAge(proof, policy)
  const resources = urls.map(toResource)
  checkRctx(proof, { resources, method, required, id: undefined, actx: undefined, requireQuery: false })
  checkCnoncePresent(proof, policy.cnonce.required)
  const signer = await checkSignature(proof, policy)
  await checkCnonce(proof, signer, policy)
  return signer
}
