import type { Algorithm } from '../model/algorithms.ts'
import type { JsonObject } from '../util/json.ts'
import type { PublicUrls } from './public-url.ts'

/** How requests are read, and what replies say of this API. */
export interface HttpPolicy {
  publicUrls: PublicUrls | undefined
  /** What a gateway adds to each path, with no final slash; empty if nothing. */
  localPrefix: string
  /** For DPoP challenges. */
  algorithms: readonly Algorithm[]
  /** The metadata document (RFC 9728 §2). Its `resource` defaults to the public URL. */
  metadata: JsonObject
  /** The resources that rules name, with their fixed scopes. */
  resources: Map<string, Set<string>>
}
