import type { Algorithm } from '../model/algorithms.ts'
import type { Scheme } from '../model/auth.ts'
import type { JsonObject } from '../util/json.ts'
import type { PublicUrls } from './public-url.ts'

/** How requests are read, and what replies say of this API. */
export interface HttpPolicy {
  publicUrls: PublicUrls | undefined
  /** What a gateway adds to each path, with no final slash; empty if nothing. */
  localPrefix: string
  /** Whether a gateway decodes each path before we see it. */
  decodedPaths: boolean
  /** For DPoP challenges. */
  algorithms: readonly Algorithm[]
  /** The metadata document (RFC 9728 §2) for these schemes, or else for all of the verifier's. */
  describe(schemes?: readonly Scheme[]): JsonObject
  /** The resources that rules name, each with the fixed scopes and the schemes of all its rules. */
  resources: Map<string, { scopes: readonly string[]; schemes: readonly Scheme[] }>
}
