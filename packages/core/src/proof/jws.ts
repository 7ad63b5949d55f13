import { backend } from '#crypto'
import { MAX_CACHE_IDLE, MAX_CREDENTIAL, MAX_JTI, MAX_PROOF_DEPTH } from '../model/limits.ts'
import type { Proof, ProofHeader } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { isNestedDeeperThan, type JsonObject, parseObject } from '../util/json.ts'
import { avoidPretenuring, copyString } from '../util/memory-size.ts'
import { readProofKey } from './key.ts'
import type { ProofPolicy } from './policy.ts'

// This is enough for the largest key. A header that is padded beyond it is not cached.
const MAX_CACHED_HEADER = 2048
// What an imported key and a derived cnonce key hold, mostly outside the JavaScript heap.
const PUBLIC_KEY_BYTES = 4096
const CNONCE_KEY_BYTES = 1024

/** A proof in JWT form, whose claims have not been checked yet. */
export interface Jws {
  header: ProofHeader
  claims: JsonObject
  signed: string
  signature: Uint8Array
}

export function checkProofSize(proof: string | Uint8Array): void {
  if (proof.length > MAX_CREDENTIAL) throw new Refusal('proof_too_large', MAX_CREDENTIAL, proof.length)
}

/** Steps 1 and 2: size, shape and header. */
export function readJws(text: string, types: readonly string[], policy: ProofPolicy): Jws {
  checkProofSize(text)
  const firstDot = text.indexOf('.')
  const secondDot = text.indexOf('.', firstDot + 1)
  const signature = secondDot < 0 ? undefined : backend.decodeBase64url(text.slice(secondDot + 1))
  if (!signature) throw new Refusal('proof_malformed', 'three base64url parts')

  const headerText = text.slice(0, firstDot)
  const header = policy.headers.get(headerText) ?? readHeader(headerText, types, policy)
  checkType(header.type, types)

  const claims = readPart(text.slice(firstDot + 1, secondDot), 'payload')
  return { header, claims, signed: text.slice(0, secondDot), signature }
}

function readHeader(text: string, types: readonly string[], policy: ProofPolicy): ProofHeader {
  const header = readPart(text, 'header')
  const type = checkType(header.typ, types)
  // RFC 7515 §4.1.11: we support no extension, so any `crit` is refused.
  if (header.crit !== undefined) throw new Refusal('proof_critical_header', undefined, header.crit)
  return avoidPretenuring({ text, type, key: readProofKey(header.alg, header.jwk, policy) })
}

function readPart(encoded: string, name: 'header' | 'payload'): JsonObject {
  const json = backend.decodeText(encoded)
  // Anyone can send this text, and deep nesting makes it many times more costly to parse.
  if (json && isNestedDeeperThan(json, MAX_PROOF_DEPTH)) {
    throw new Refusal('proof_malformed', `a ${name} with at most ${MAX_PROOF_DEPTH} levels of nesting`)
  }
  const part = parseObject(json)
  if (!part) throw new Refusal('proof_malformed', `a JSON object as ${name}`)
  return part
}

function checkType(type: unknown, types: readonly string[]): string {
  if (typeof type !== 'string' || !types.includes(type)) throw new Refusal('proof_type', types, type)
  return type
}

/** Caches an accepted proof's header, so that its client's next proof needs no key import. */
export function rememberHeader({ header }: Proof, policy: ProofPolicy, now: number): void {
  if (!header || header.text.length > MAX_CACHED_HEADER) return
  if (policy.headers.get(header.text) !== header) header.text = copyString(header.text)
  policy.headers.offer(header.text, header, 1, now, now + MAX_CACHE_IDLE)
}

/** The memory that a cached header holds, apart from its text. An RSA key's share grows with its length. */
export function headerBytes({ text, key }: ProofHeader): number {
  const cnonceKeys = key.signer?.cnonceKeys.length ?? 0
  return PUBLIC_KEY_BYTES + 3 * text.length + cnonceKeys * CNONCE_KEY_BYTES
}

export function readJti(jti: unknown): string {
  if (typeof jti === 'string' && jti.length > 0 && jti.length <= MAX_JTI) return jti
  throw new Refusal('proof_malformed', `a jti of 1 to ${MAX_JTI} characters`)
}

export function readIat(iat: unknown): number {
  if (typeof iat === 'number' && Number.isFinite(iat)) return iat
  throw new Refusal('proof_malformed', 'a number as iat')
}

/** Reads an optional string claim. */
export function readText(value: unknown, name: string): string | undefined {
  if (value === undefined || typeof value === 'string') return value
  throw new Refusal('proof_malformed', `a string as ${name}`)
}
