// Decides whether a claim that this package does not implement may be ignored.
import { Tag } from '../cbor/codec.ts'
import { isBytes, isMap, isText, type LabelMap } from '../cbor/type-checks.ts'
import { CLAIMS, DEFAULT_LABELS, type Labels } from '../labels.ts'
import type { ClaimResult } from './match.ts'
import type { CatPolicy } from './options.ts'

type Shape = (value: unknown, labels: Labels) => boolean

const { catif, catifdata, catr, ...HANDLED } = CLAIMS
const { iss, sub, iat, cti, scope, ...RESTRICTIONS } = HANDLED

const isLabel = (value: unknown): boolean => isText(value) || Number.isInteger(value)
const isLabelList = (value: unknown): value is unknown[] => Array.isArray(value) && value.some(isLabel)
// An empty `or` allows nothing, so an empty list is a restriction too.
const isClaimSets = (value: unknown): boolean =>
  Array.isArray(value) && (value.length === 0 || value.some(isMap))
const isCoseMessage = (value: unknown): boolean =>
  value instanceof Tag || Array.isArray(value) || isBytes(value)
const isContainer = (value: unknown): boolean => typeof value === 'object' && value !== null
const isContainerOrText = (value: unknown): boolean => isContainer(value) || isText(value)

function isMoqtScopes(value: unknown): boolean {
  const scopes = isMap(value) ? value.get(0) : value
  return Array.isArray(scopes) && scopes.some(Array.isArray)
}

/** A number can mean anything, so it counts as `moqt-reval` only where the `moqt` label beside it is in use. */
const moqtLabels = (moqt: number, moqtReval: number): [number, Shape][] => [
  [moqt, isMoqtScopes],
  [moqtReval, (value, labels) => labels.moqt === moqt && typeof value === 'number'],
]

/**
 * The labels under which some implementation puts a restriction, each with the shape that it has there.
 * Our own defaults are listed for a verifier that was given other labels.
 */
const KNOWN_RESTRICTIONS = new Map<unknown, Shape>([
  // Akamai: `or`, `nor`, `and`, encrypted claims and `crit`.
  [41, isClaimSets],
  [42, isClaimSets],
  [43, isClaimSets],
  [44, (value) => isMap(value) && [...value.values()].some(isCoseMessage)],
  [DEFAULT_LABELS.crit, isLabelList],
  // Fastly has a TLS fingerprint under the label of our `or`.
  [DEFAULT_LABELS.or, isContainer],
  [DEFAULT_LABELS.nor, isClaimSets],
  [DEFAULT_LABELS.and, isClaimSets],
  // CloudFront: `catu`, `catnip` and `catm`.
  [401, isContainer],
  [402, isContainerOrText],
  [403, isContainerOrText],
  ...moqtLabels(DEFAULT_LABELS.moqt, DEFAULT_LABELS.moqtReval),
  // Quicr's catapult, and the test vectors of draft-ietf-moq-c4m-02.
  ...moqtLabels(65000, 65001),
  ...moqtLabels(-65537, -65538),
])

/** RFC 8392 §3 says to ignore unknown claims. One that may be a restriction cannot be evaluated instead. */
export function evaluateUnknownClaim(
  label: number | string,
  claims: LabelMap,
  policy: CatPolicy,
): ClaimResult {
  const value = claims.get(label)
  if (label === policy.labels.crit && isLabelList(value)) return evaluateCrit(value, claims, policy)
  const isRestriction = isText(label)
    ? isMislabelled(label, claims, policy.labels)
    : KNOWN_RESTRICTIONS.get(label)?.(value, policy.labels)
  return isRestriction ? undefined : true
}

/**
 * An issuer that encodes a JSON object writes a restriction's label as text, such as "catu" or "312".
 * That is harmless only if the token also has the claim under its integer label.
 */
function isMislabelled(text: string, claims: LabelMap, labels: Labels): boolean {
  const { or, nor, and, crit, moqt, moqtReval } = labels
  const byName = Object.entries({ ...RESTRICTIONS, or, nor, and, crit, moqt, 'moqt-reval': moqtReval })
  const label = byName.find(([name, number]) => text === name || text === `${number}`)?.[1]
  if (label !== undefined) return !claims.has(label)
  return KNOWN_RESTRICTIONS.get(Number(text))?.(claims.get(text), labels) === true
}

/** draft-lemmons-cose-composite-claims-01 §3.2. It never returns `false`, which `nor` would turn into a pass. */
function evaluateCrit(listed: unknown[], claims: LabelMap, { labels, checks }: CatPolicy): ClaimResult {
  const handled: unknown[] = [...Object.values(HANDLED), labels.or, labels.nor, labels.and, labels.crit]
  const isProcessed = (label: unknown): boolean => handled.includes(label) || checks.has(label)
  return listed.every((label) => claims.has(label as number) && isProcessed(label)) || undefined
}
