import type { Backend } from './backend.ts';
/** Bun's `node:crypto` costs less than its WebCrypto for every algorithm. It has no Ed448. */
export declare const backend: Backend;
