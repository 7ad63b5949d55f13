import type { Backend } from './backend.ts';
/** Deno's `node:crypto` costs less than its WebCrypto for all but ECDSA. */
export declare const backend: Backend;
