import type { Awaitable } from '../model/awaitable.ts';
import type { HmacKey, ImportedProofKey } from '../model/key.ts';
import type { Proof } from '../model/proof.ts';
import type { JsonObject } from '../util/json.ts';
/** EPOP's client nonce (§7). It is made from public inputs, so it does not stop pre-generated proofs. */
export interface CnonceOptions {
    /** Whether to refuse envelopes without a cnonce. A cnonce that is present is always checked. */
    required?: boolean;
    /** The length of a time step, in seconds. Default: 30. */
    step?: number;
    /** 32 bytes as base64url. The seed is published in metadata, so it is not a secret. */
    seed?: string;
    /** Identifies the seed. It is required with `seed`, and must change whenever that does. */
    seedId?: string;
    /** The previous seed, which is still accepted during a rotation. Use `null` if there was no seed before. */
    previousSeed?: string | null;
}
export interface CnonceSettings {
    required: boolean;
    step: number;
    /** The current seed, then the previous one during a rotation. A missing seed is zero bytes long (§7.2). */
    seeds: readonly Uint8Array[];
    /** The `epop_cnonce_*` members of the server's metadata (§8.1). */
    metadata: JsonObject;
}
export declare function readCnonceOptions(options?: CnonceOptions): CnonceSettings;
/** §7.3: `HKDF-SHA256(seed || SPKI, SHA256(SPKI), "epop-cnonce-v1", 32)`. */
export declare function deriveCnonceKey(spki: Uint8Array, seed?: Uint8Array): Promise<HmacKey>;
/** §7.3: `BASE64URL(HMAC-SHA256(key, UTF8(jti) || UINT64BE(counter)))`. */
export declare function computeCnonce(key: HmacKey, jti: string, counter: number): Awaitable<string>;
export declare function checkCnoncePresent({ cnonce }: Proof, required: boolean): void;
/** Step 4 (§7.4): if there is a cnonce, it must belong to the current time step or an adjacent one. */
export declare function checkCnonce({ cnonce, jti }: Proof, signer: ImportedProofKey, policy: {
    cnonce: CnonceSettings;
    now: () => number;
}): Promise<void>;
