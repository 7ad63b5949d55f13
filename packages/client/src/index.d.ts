export { type BindOptions, type BoundRequest, bindRequest, type HeaderHashes } from './bind.ts';
export { type Client, type ClientOptions, createClient } from './client.ts';
export { type CnonceParameters, cnonceOf } from './cnonce.ts';
export type { BoundToken, Credentials } from './credentials.ts';
export { type ExternalKeyOptions, externalKey } from './external-key.ts';
export type { SignedRequestInit, SigningFetch } from './fetch/signing-fetch.ts';
export { exportKeyPair, type ImportKeyOptions, importKeyPair } from './key-import-export.ts';
export { describeKey, generateKeyPair, type KeyDescription } from './keys.ts';
export { createEnvelope, createProof, type DpopProofOptions, type EnvelopeOptions } from './proofs.ts';
