// The checks of a proof's `hdr` and of a rule's `bind`.
import { hashBody, hashObservedBody } from '../http/body.ts'
import { parseContentDigest } from '../http/content-digest.ts'
import { isClosedBeforeRead, isNodeBody } from '../http/node-body.ts'
import type { Digests } from '../model/body.ts'
import type { Proof } from '../model/proof.ts'
import { Refusal } from '../model/refusal.ts'
import type { Target } from '../model/target.ts'
import { hashHeader } from '../proof/header-hashes.ts'
import type { RequestContext } from './request-state.ts'

/** These decide how the same bytes are parsed. */
const BODY_FORMAT_HEADERS = ['content-type', 'content-encoding']

/** The signed digests that the body must match, and the rule's limit on its length. */
export interface BoundBody {
  declared: Digests
  limit: number
}

/**
 * Step 3: the proof lists every header that the rule binds, and every header that it lists matches.
 * If the rule binds the body too, the caller must pass the result to `checkBoundBody`.
 */
export async function checkBoundHeaders(
  { hdr }: Proof,
  { rule: { bind }, target }: RequestContext,
): Promise<BoundBody | undefined> {
  const required = [...(bind?.headers ?? [])]
  if (bind?.body) {
    required.push(
      'content-digest',
      ...BODY_FORMAT_HEADERS.filter((name) => target.header?.(name) !== undefined),
    )
  }
  for (const name of required) if (!hdr?.has(name)) throw new Refusal('header_not_bound', name)

  for (const [name, hash] of hdr ?? []) {
    const value = target.header?.(name)
    // A header can hold a secret, so its value stays out of events.
    if (value === undefined) throw new Refusal('header_mismatch', name, 'no such header')
    if (hasDroppedLine(target, name, value) || (await hashHeader(value)) !== hash)
      throw new Refusal('header_mismatch', name, 'another value')
  }
  if (!bind?.body) return undefined
  const declared = parseContentDigest(target.header?.('content-digest'))
  if (declared.size === 0) throw new Refusal('digest_invalid', 'sha-256 or sha-512')
  return { declared, limit: bind.maxBodyBytes }
}

/** Node keeps only the first `Content-Type`, among others. Whatever reads the raw headers would see the rest. */
function hasDroppedLine({ rawHeaders = [] }: Target, name: string, value: string): boolean {
  const lines: unknown[] = []
  for (let at = 0; at < rawHeaders.length; at += 2) {
    const sent = rawHeaders[at]
    if (sent?.length === name.length && sent.toLowerCase() === name) lines.push(rawHeaders[at + 1])
  }
  return lines.length > 1 && lines.join(name === 'cookie' ? '; ' : ', ') !== value
}

/** Compares the body with `Content-Digest`. Call it only for an authenticated request. */
export async function checkBoundBody(
  { declared, limit }: BoundBody,
  { target, policies: { observer } }: RequestContext,
): Promise<void> {
  const contentLength = target.header?.('content-length')
  if (Number(contentLength) > limit) throw new Refusal('body_too_large', limit, contentLength)
  const { bodySource = {} } = target
  const algorithms = [...declared.keys()]
  const { length, digests } = await (observer
    ? hashObservedBody(bodySource, algorithms, limit, observer.hasTimedOut)
    : hashBody(bodySource, algorithms, limit))
  if (length > limit) throw new Refusal('body_too_large', limit, length)
  // Behind a gateway, the header can differ from the body. A parser that trusts it would skip or cut the body.
  if (contentLength !== undefined && Number(contentLength) !== length)
    throw new Refusal('body_mismatch', `${contentLength} bytes`, `${length} bytes`)
  for (const [name, digest] of declared) {
    if (digests.get(name) !== digest) throw new Refusal('body_mismatch', `the ${name} in Content-Digest`)
  }
}

/**
 * Node drops an unread body when the client leaves, as it may while `authorize` runs. `express.json()` would
 * then skip the request, and the handler would run without the body that was signed.
 */
export function checkBodyNotLost({ rule, target: { bodySource = {} } }: RequestContext): void {
  if (rule.bind?.body && isNodeBody(bodySource) && isClosedBeforeRead(bodySource))
    throw new Refusal('body_incomplete')
}
