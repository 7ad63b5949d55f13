import type { Proof, ProofHeader } from '../model/proof.ts';
import { type JsonObject } from '../util/json.ts';
import type { ProofPolicy } from './policy.ts';
/** A proof in JWT form, whose claims have not been checked yet. */
export interface Jws {
    header: ProofHeader;
    claims: JsonObject;
    signed: string;
    signature: Uint8Array;
}
export declare function checkProofSize(proof: string | Uint8Array): void;
/** Steps 1 and 2: size, shape and header. */
export declare function readJws(text: string, types: readonly string[], policy: ProofPolicy): Jws;
/** Caches an accepted proof's header, so that its client's next proof needs no key import. */
export declare function rememberHeader({ header }: Proof, policy: ProofPolicy, now: number): void;
/** The memory that a cached header holds, apart from its text. An RSA key's share grows with its length. */
export declare function headerBytes({ text, key }: ProofHeader): number;
export declare function readJti(jti: unknown): string;
export declare function readIat(iat: unknown): number;
/** Reads an optional string claim. */
export declare function readText(value: unknown, name: string): string | undefined;
