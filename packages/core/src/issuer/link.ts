import type { JsonObject } from '../util/json.ts'
import type { Fetch } from './fetch-json.ts'
import type { Remote } from './remote.ts'

/** How one issuer is reached. */
export interface Link {
  issuer: string
  /** Its metadata, which is fetched only when something asks for it. */
  metadata: Remote<JsonObject>
  allowHttp: boolean
  fetch: Fetch
}
