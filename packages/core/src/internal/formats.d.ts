export type { ContextTypes, ParsedProof, ProofFormat } from '../model/proof.ts';
export { Refusal } from '../model/refusal.ts';
export type { AccessToken, TokenFormat, TokenUse } from '../model/token.ts';
