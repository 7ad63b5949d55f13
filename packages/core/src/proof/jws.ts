import { backend } from '#crypto'
import { decodePart } from '../crypto/jwt-part.ts'
import { MAX_CREDENTIAL, MAX_JTI } from '../model/limits.ts'
import type { Proof, ProofHeader } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { cacheable, unsliced } from '../util/cacheable.ts'
import type { JsonObject } from '../util/json.ts'
import { readProofKey } from './key.ts'
import type { ProofPolicy } from './policy.ts'

// Enough for the largest key. A client pads its header at its own cost, not the cache's.
const MAX_CACHED_HEADER = 2048

/** A proof in JWT form, with its claims still to be read. */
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

  const claims = decodePart(text.slice(firstDot + 1, secondDot))
  if (!claims) throw new Refusal('proof_malformed', 'a JSON object as payload')
  return { header, claims, signed: text.slice(0, secondDot), signature }
}

function readHeader(text: string, types: readonly string[], policy: ProofPolicy): ProofHeader {
  const header = decodePart(text)
  if (!header) throw new Refusal('proof_malformed', 'a JSON object as header')
  const type = checkType(header.typ, types)
  // RFC 7515 §4.1.11: we know no extension.
  if (header.crit !== undefined) throw new Refusal('proof_critical_header', undefined, header.crit)
  return cacheable({ text, type, key: readProofKey(header.alg, header.jwk, policy) })
}

function checkType(type: unknown, types: readonly string[]): string {
  if (typeof type !== 'string' || !types.includes(type)) throw new Refusal('proof_type', types, type)
  return type
}

/** Caches an accepted proof's header, so that its client's next proof needs no key import. */
export function rememberHeader({ header }: Proof, policy: ProofPolicy, now: number): void {
  if (!header || header.text.length > MAX_CACHED_HEADER) return
  if (policy.headers.get(header.text) !== header) header.text = unsliced(header.text)
  policy.headers.offer(header.text, header, 1, now)
}

export function readJti(jti: unknown): string {
  if (typeof jti === 'string' && jti.length > 0 && jti.length <= MAX_JTI) return jti
  throw new Refusal('proof_malformed', `a jti of 1 to ${MAX_JTI} characters`)
}

export function readIat(iat: unknown): number {
  if (typeof iat === 'number' && Number.isFinite(iat)) return iat
  throw new Refusal('proof_malformed', 'a number as iat')
}

/** A claim that may be absent, and otherwise is text. */
export function readText(value: unknown, name: string): string | undefined {
  if (value === undefined || typeof value === 'string') return value
  throw new Refusal('proof_malformed', `a string as ${name}`)
}
