// `auth.hashBodies()`: hashes a Node request's body while a parser reads it, for a guard that runs later.
import type { HashedBody } from '../model/body.ts'
import { Refusal } from '../model/refusal.ts'
import { hashedBodies } from './body.ts'
import { parseContentDigest } from './content-digest.ts'
import { isAborted, isNodeBody, isTaken, type NodeBody } from './node-body.ts'
import { type HttpRequest, headerOf } from './request.ts'

/** Starts to hash whatever others read from the request. It reads nothing itself, and keeps none of the bytes. */
export function hashWhileRead(request: HttpRequest): void {
  const header = headerOf(request, 'content-digest')
  if (header === undefined || !isNodeBody(request)) return
  // If bytes are already gone, or this runtime cannot hash them, a guard that needs them reports that.
  if (isTaken(request) || hashedBodies.get(request)) return
  if (!globalThis.process?.getBuiltinModule) return
  const hasher = listen(request, header)
  hashedBodies.set(request, (limit) => {
    if (isTaken(request)) return hasher.result(limit)
    // No parser wanted this body, so the guard reads it.
    hasher.stop()
    return undefined
  })
}

interface Hasher {
  result(limit: number): Promise<HashedBody>
  stop(): void
}

function listen(stream: NodeBody, contentDigest: string): Hasher {
  // WebCrypto cannot hash in parts. An import would keep core from loading on runtimes without Node's modules.
  const { createHash } = process.getBuiltinModule('node:crypto')
  const { Buffer } = process.getBuiltinModule('node:buffer')
  const algorithms = [...parseContentDigest(contentDigest).keys()]
  const hashes = algorithms.map((name) => [name, createHash(name.replace('-', ''))] as const)
  let length = 0

  function update(chunk: Uint8Array | string): void {
    // Fastify reads JSON as text. If encoding it again gives other bytes than were signed, the digest differs.
    const bytes = typeof chunk === 'string' ? Buffer.from(chunk, stream.readableEncoding as 'utf8') : chunk
    length += bytes.length
    for (const [, hash] of hashes) hash.update(bytes)
  }
  // Unlike `on`, this does not make the stream flow.
  stream.prependListener('data', update)

  const result = (limit: number): Promise<HashedBody> =>
    new Promise((resolve, reject) => {
      const events = ['data', 'end', 'close']
      function settle(): void {
        if (length > limit) reject(new Refusal('body_too_large', limit))
        else if (stream.readableEnded) resolve({ length, digests: new Map(hashes.map(digestOf)) })
        else if (isAborted(stream)) reject(new Refusal('body_incomplete'))
        else return
        for (const event of events) stream.off(event, settle)
      }
      for (const event of events) stream.prependListener(event, settle)
      settle()
    })
  // The hash is copied, because each of several guards may ask for the result.
  const digestOf = ([name, hash]: (typeof hashes)[number]) => [name, hash.copy().digest('base64url')] as const

  return { result, stop: () => stream.off('data', update) }
}
