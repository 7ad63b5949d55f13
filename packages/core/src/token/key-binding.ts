import { backend } from '#crypto'
import type { Signer } from '../model/key.ts'
import { DPOP_TYPE, type Proof } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { AccessToken, RawToken } from '../model/token.ts'

/** Step 5 (EPOP §5 step 8, RFC 9449 §4.3): the check that makes a stolen token worthless. */
export async function checkKeyBinding(token: AccessToken, signer: Signer): Promise<void> {
  if (token.jkt === undefined && !token.isBoundTo)
    throw new Refusal('token_not_bound', 'a token with cnf.jkt')
  const isBound = token.isBoundTo ? await token.isBoundTo(signer) : token.jkt === signer.jkt
  if (!isBound) throw new Refusal('key_mismatch', token.jkt, signer.jkt)
}

/** Step 5 for DPoP: the proof was made for this token. Only a generic proof can be let off. */
export async function checkAth(
  proof: Proof,
  raw: RawToken,
  token: AccessToken,
  required: boolean,
): Promise<void> {
  if (proof.ath === undefined && !required && proof.type !== DPOP_TYPE) return
  token.hash ??= await backend.sha256(raw)
  if (proof.ath !== token.hash) {
    throw new Refusal(
      'ath_mismatch',
      "the token's hash",
      proof.ath === undefined ? 'no ath' : 'another value',
    )
  }
}
