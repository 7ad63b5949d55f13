import type { Backend } from './backend.ts'
import { backend as node } from './node.ts'

/** Bun's `node:crypto` costs less than its WebCrypto for every algorithm. It has no Ed448. */
export const backend: Backend = { ...node, hasEd448: false }
