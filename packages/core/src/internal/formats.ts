// For the packages that give the pipeline a proof or token format: cwt and moqt.
export type { ContextTypes } from '../proof/context.ts'
export type { ParsedProof, ProofFormat } from '../proof/proof.ts'
export { Refusal } from '../refusal.ts'
export type { AccessToken, TokenFormat, TokenUse } from '../token/token.ts'
