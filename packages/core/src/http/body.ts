// Hashes a request's body, and leaves that body for the application to read.
import { backend } from '#crypto'
import type { Awaitable } from '../model/awaitable.ts'
import type { DigestAlgorithm, HashedBody } from '../model/body.ts'
import { Refusal } from '../model/refusal.ts'
import { type Attachment, attachment } from '../util/attachment.ts'
import { UsageError } from '../util/option.ts'
import { nodeRequestOf, peekFetchBody, pendingStreamOf } from './fetch-body.ts'
import { isNodeBody, peekNodeBody, pollNodeBody } from './node-body.ts'

/**
 * The result for each body that a guard or `hashBodies` has begun to hash. A parser may take the bytes before
 * the next guard runs. A function returns `undefined` if the bytes are still there to be read.
 */
export const hashedBodies: Attachment<object, (limit: number) => Promise<HashedBody> | undefined> =
  attachment()

/** Stops reading once it has more than `limit` bytes. The result of an earlier guard may be longer than that. */
export function hashBody(source: object, algorithms: DigestAlgorithm[], limit: number): Promise<HashedBody> {
  const known = hashedBodies.get(source)?.(limit)
  if (known) return known
  const hashed = peekAndHash(source, algorithms, limit)
  // Bytes can change, so their hash is not kept.
  if (source instanceof Uint8Array) return hashed
  hashedBodies.set(source, () => hashed)
  // A later rule may have a higher limit.
  hashed.catch(() => hashedBodies.set(source, () => undefined))
  return hashed
}

/**
 * `hashBody` for an observer. It starts nothing once the request has gone on without it, and a later guard never
 * inherits its failure, since that guard may have a higher limit.
 */
export async function hashObservedBody(
  source: object,
  algorithms: DigestAlgorithm[],
  limit: number,
  hasTimedOut: () => boolean,
): Promise<HashedBody> {
  const stream = isNodeBody(source) ? source : pendingStreamOf(source)
  if (stream) await pollNodeBody(stream, limit, hasTimedOut)
  if (hasTimedOut()) throw new Refusal('body_incomplete')
  const known = hashedBodies.get(source)?.(limit)
  return known ?? (stream ? hashBody(stream, algorithms, limit) : peekAndHash(source, algorithms, limit))
}

/** Whether Node is receiving this body over HTTP/1. */
export function isHttp1(source: object = {}): boolean {
  return Reflect.get(nodeRequestOf(source) ?? source, 'httpVersionMajor') === 1
}

async function peekAndHash(
  source: object,
  algorithms: DigestAlgorithm[],
  limit: number,
): Promise<HashedBody> {
  const bytes = await peekBody(source, limit)
  if (bytes.length > limit) throw new Refusal('body_too_large', limit)
  const digests = new Map<DigestAlgorithm, string>()
  for (const name of algorithms)
    digests.set(name, await (name === 'sha-256' ? backend.sha256(bytes) : backend.sha512(bytes)))
  return { length: bytes.length, digests }
}

function peekBody(source: object, limit: number): Awaitable<Uint8Array> {
  if (source instanceof Uint8Array) return source
  if (isNodeBody(source)) return peekNodeBody(source, limit)
  if ('bodyUsed' in source) return peekFetchBody(source as Request, limit)
  throw new UsageError('epop: "bind.body" needs a Fetch Request, a Node request or a "bodySource"')
}
