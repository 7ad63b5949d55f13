import type { DigestAlgorithm, Digests } from '../model/body.ts'

// RFC 9530 §2: a Dictionary (RFC 9651 §3.2) whose values are all Byte Sequences. Parameters are ignored.
const MEMBER = /^([a-z*][a-z\d_.*-]*)=:([A-Za-z\d+/]*)={0,2}:(?:;|$)/

/** Returns the SHA-256 and SHA-512 digests in a `Content-Digest` header. A malformed header has none. */
export function parseContentDigest(header = ''): Digests {
  const digests = new Map<DigestAlgorithm, string>()
  for (const member of header.split(',')) {
    const [, name, base64] = MEMBER.exec(member.trim()) ?? []
    if (base64 === undefined) return new Map()
    if (name === 'sha-256' || name === 'sha-512')
      digests.set(name, base64.replaceAll('+', '-').replaceAll('/', '_'))
  }
  return digests
}
