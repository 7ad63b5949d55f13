// Single steps of the pipeline. Only oidc-provider may use them: an issuer runs them in an order of its own.

export {
  PROOF_OPTIONS,
  type ProofAndReplayPolicy as ProofPolicy,
  readProofPolicy,
} from '../api/proof-options.ts'
export { readCredential } from '../http/request.ts'
export type { ImportedProofKey } from '../model/key.ts'
export type { Proof } from '../model/proof.ts'
export { toResource } from '../model/resource.ts'
export { checkFresh, checkRctx } from '../proof/binding.ts'
export { checkCnonce, checkCnoncePresent } from '../proof/cnonce.ts'
export { checkDeclaredKey, readEnvelope } from '../proof/envelope.ts'
export { checkSignature } from '../proof/key.ts'
export { claim, claimProof } from '../replay/claim.ts'
