// `hdr`, our own extension: the hashes of the request headers that a proof covers. See docs/binding.md.
import { backend } from '#crypto'
import type { Awaitable } from '../model/awaitable.ts'
import { type HeaderHashes, isHeaderName } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import { isObject } from '../util/json.ts'

/** Reads `hdr` into a `Map`, in which a name such as `__proto__` has no special meaning. */
export function readHeaderHashes(value: unknown): HeaderHashes | undefined {
  if (value === undefined) return undefined
  const members = isObject(value) ? Object.entries(value) : undefined
  if (!members?.every(([name, hash]) => isHeaderName(name) && typeof hash === 'string')) {
    throw new Refusal('proof_malformed', 'lower-case header names and their hashes as hdr')
  }
  return new Map(members as [string, string][])
}

/**
 * Hashes a header's bytes, which Node and Fetch give as one character each. A value with a character above 255
 * has been decoded in some other way, so its bytes are unknown and it has no hash.
 */
export function hashHeader(value: string): Awaitable<string> | undefined {
  if (!/[^\0-\x7f]/.test(value)) return backend.sha256(value)
  if (/[^\0-\xff]/.test(value)) return undefined
  return backend.sha256(Uint8Array.from(value, (character) => character.charCodeAt(0)))
}
