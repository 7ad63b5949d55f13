// Claims that have no rule of ours: when one may be ignored, and when a token forbids that.
import { Tag } from '../cbor/codec.ts'
import { isBytes, isMap, isText, type LabelMap } from '../cbor/shape.ts'
import { CLAIMS, DEFAULT_LABELS } from '../labels.ts'
import type { Answer } from './answer.ts'
import type { Policy } from './situation.ts'

// Akamai's labels for `or`, `nor` and `and`, and ours, for a verifier that has been given others.
const COMPOSITES: readonly unknown[] = [41, 42, 43, DEFAULT_LABELS.or, DEFAULT_LABELS.nor, DEFAULT_LABELS.and]
const ENCRYPTED = 44
const { catif, catifdata, catr, ...HANDLED } = CLAIMS

const isLabel = (value: unknown): boolean => isText(value) || Number.isInteger(value)
// An empty `or` allows nothing, so an empty list counts.
const isSets = (value: unknown): boolean => Array.isArray(value) && (value.length === 0 || value.some(isMap))
const isSealed = (value: unknown): boolean => value instanceof Tag || Array.isArray(value) || isBytes(value)

/**
 * RFC 8392 §3 has unknown claims ignored. But the labels of composites are unassigned, so one that is
 * shaped like a restriction, where some CDN puts restrictions, cannot be evaluated.
 */
export function judgeUnknown(label: number | string, claims: LabelMap, policy: Policy): Answer {
  const value = claims.get(label)
  const isCritShaped = Array.isArray(value) && value.some(isLabel)
  if (label === policy.labels.crit && isCritShaped) return judgeCrit(value, claims, policy)
  const isRestriction =
    (COMPOSITES.includes(label) && isSets(value)) ||
    (label === ENCRYPTED && isMap(value) && [...value.values()].some(isSealed)) ||
    (label === DEFAULT_LABELS.crit && isCritShaped)
  return isRestriction ? undefined : true
}

/** draft-lemmons-cose-composite-claims-01 §3.2. Never `false`, which `nor` would turn into a pass. */
function judgeCrit(listed: unknown[], claims: LabelMap, { labels, checks }: Policy): Answer {
  const handled: unknown[] = [...Object.values(HANDLED), labels.or, labels.nor, labels.and, labels.crit]
  const isProcessed = (label: unknown): boolean => handled.includes(label) || checks.has(label)
  return listed.every((label) => claims.has(label as number) && isProcessed(label)) || undefined
}
