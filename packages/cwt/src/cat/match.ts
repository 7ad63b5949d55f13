import { backend } from '@epop/core/internal/crypto'
import type { Awaitable } from '@epop/core/internal/util'
import { isBytes, isMap, isText, malformed } from '../cbor/type-checks.ts'

/**
 * Whether a claim holds, or `undefined` if it cannot be evaluated. That must differ from `false`, which under `nor`
 * would let the request through.
 */
export type ClaimResult = boolean | undefined

export function allHold(results: readonly ClaimResult[]): ClaimResult {
  return results.includes(false) ? false : results.includes(undefined) ? undefined : true
}

export function anyHolds(results: readonly ClaimResult[]): ClaimResult {
  return results.includes(true) ? true : results.includes(undefined) ? undefined : false
}

/** Conditions on a string. All that are given must hold, and `{}` matches every string. */
export interface TextMatch {
  exact?: string
  prefix?: string
  suffix?: string
  contains?: string
}

export const MATCH_KEYS = { exact: 0, prefix: 1, suffix: 2, contains: 3 } as const
const SHA_256 = -1

/**
 * Whether every condition in a CAT match map holds. Regular expressions and SHA-512/256 cannot be evaluated.
 * Neither can a condition that fails on the text but holds once `decode` is applied to both sides, because another
 * encoding of a forbidden URL would otherwise pass under `nor`.
 */
export function matchText(
  match: unknown,
  text: string,
  decode?: (text: string) => string,
): Awaitable<ClaimResult> {
  if (!isMap(match)) malformed('a map as match')
  const results: ClaimResult[] = []
  for (const [key, operand] of match) {
    if (key === SHA_256) continue
    const result = test(key, operand, text)
    const matchesDecoded = result === false && decode && test(key, decode(operand as string), decode(text))
    results.push(matchesDecoded ? undefined : result)
  }
  const digest = match.get(SHA_256)
  if (digest === undefined) return allHold(results)
  if (!isBytes(digest)) malformed('bytes as digest')
  return matchDigest(digest, text, decode?.(text) ?? text).then((result) => allHold([...results, result]))
}

function test(key: unknown, operand: unknown, text: string): ClaimResult {
  if (key !== 0 && key !== 1 && key !== 2 && key !== 3) return undefined
  if (!isText(operand)) malformed('text to match')
  if (key === MATCH_KEYS.exact) return text === operand
  if (key === MATCH_KEYS.prefix) return text.startsWith(operand)
  return key === MATCH_KEYS.suffix ? text.endsWith(operand) : text.includes(operand)
}

async function matchDigest(digest: Uint8Array, text: string, decoded: string): Promise<ClaimResult> {
  const wanted = backend.encodeBase64url(digest)
  if ((await backend.sha256(text)) === wanted) return true
  if (decoded === text) return false
  const bytes = Uint8Array.from(decoded, (character) => character.charCodeAt(0))
  return (await backend.sha256(bytes)) === wanted ? undefined : false
}
