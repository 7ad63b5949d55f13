import type { Tuning } from '../crypto/backend.ts';
import type { Algorithm } from '../model/algorithms.ts';
import type { ContextTypes, ProofFormat, ProofHeader } from '../model/proof.ts';
import type { Cache } from '../util/cache.ts';
import type { CnonceSettings } from './cnonce.ts';
import type { Nonces } from './nonce.ts';
/** The settings that an API or an issuer needs to verify a proof. Durations are in seconds. */
export interface ProofPolicy {
    algorithms: readonly Algorithm[];
    clockSkew: number;
    cnonce: CnonceSettings;
    now: () => number;
    tuning: Tuning;
    /** The headers of accepted proofs, with their imported keys, by the header's encoded text. */
    headers: Cache<ProofHeader>;
}
/** The further settings that an API needs for DPoP. */
export interface DpopPolicy extends ProofPolicy {
    nonces: Nonces | undefined;
    /** Whether generic proofs are accepted over HTTP too. */
    genericDpop: boolean;
    contextTypes: ContextTypes;
    formats: readonly ProofFormat[];
}
