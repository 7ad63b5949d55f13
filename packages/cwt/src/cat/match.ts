import { backend } from '@epop/core/internal/crypto'
import type { Awaitable } from '@epop/core/internal/util'
import { isBytes, isMap, isText, malformed } from '../cbor/type-checks.ts'

/**
 * Whether a claim holds; `undefined` if it cannot be evaluated. That is not `false`: under `nor`, false
 * would let the request through.
 */
export type Answer = boolean | undefined

export function all(answers: readonly Answer[]): Answer {
  return answers.includes(false) ? false : answers.includes(undefined) ? undefined : true
}

export function any(answers: readonly Answer[]): Answer {
  return answers.includes(true) ? true : answers.includes(undefined) ? undefined : false
}

/** Tests on a text. All that are given must hold; none matches anything. */
export interface TextMatch {
  exact?: string
  prefix?: string
  suffix?: string
  contains?: string
}

export const MATCH_KEYS = { exact: 0, prefix: 1, suffix: 2, contains: 3 } as const
const SHA_256 = -1

/**
 * Whether every test in a CAT match map holds. Regular expressions and SHA-512/256 cannot be evaluated.
 * Nor can a test that fails on the spelling and holds on the `meaning`: under `nor` it must not pass.
 */
export function matchText(
  match: unknown,
  text: string,
  meaning?: (text: string) => string,
): Awaitable<Answer> {
  if (!isMap(match)) malformed('a map as match')
  const answers: Answer[] = []
  for (const [key, operand] of match) {
    if (key === SHA_256) continue
    const answer = test(key, operand, text)
    const isRespelt = answer === false && meaning && test(key, meaning(operand as string), meaning(text))
    answers.push(isRespelt ? undefined : answer)
  }
  const digest = match.get(SHA_256)
  if (digest === undefined) return all(answers)
  if (!isBytes(digest)) malformed('bytes as digest')
  return matchDigest(digest, text, meaning?.(text) ?? text).then((answer) => all([...answers, answer]))
}

function test(key: unknown, operand: unknown, text: string): Answer {
  if (key !== 0 && key !== 1 && key !== 2 && key !== 3) return undefined
  if (!isText(operand)) malformed('text to match')
  if (key === MATCH_KEYS.exact) return text === operand
  if (key === MATCH_KEYS.prefix) return text.startsWith(operand)
  return key === MATCH_KEYS.suffix ? text.endsWith(operand) : text.includes(operand)
}

async function matchDigest(digest: Uint8Array, text: string, meaning: string): Promise<Answer> {
  const wanted = backend.encodeBase64url(digest)
  if ((await backend.sha256(text)) === wanted) return true
  if (meaning === text) return false
  const bytes = Uint8Array.from(meaning, (character) => character.charCodeAt(0))
  return (await backend.sha256(bytes)) === wanted ? undefined : false
}
