import type { Scheme } from './auth.ts'
import type { WaitUntil } from './awaitable.ts'
import type { Actx } from './context.ts'
import type { Rctx } from './proof.ts'
import type { Resource } from './resource.ts'
import type { TokenUse } from './token.ts'

/**
 * What an `rctx.id` function returns for a request that by design has no id. The envelope must then
 * carry none. Returning nothing refuses the request instead.
 *
 * @example
 * auth.protect({ rctx: { id: (req) => (req.method === 'GET' ? NO_ID : req.get('idempotency-key')) } })
 */
export const NO_ID: unique symbol = Symbol.for('epop.noId')

/** What a caller presented, as the transport found it. Nothing here is checked yet, not even its type. */
export interface Credential {
  scheme: Scheme
  /** The envelope, or the DPoP proof. */
  proof?: unknown
  /** The access token, unless it travels in an envelope. */
  token?: unknown
}

/** What the caller asks for, in the same terms for every transport. */
export interface Target {
  resources: readonly Resource[]
  query: string
  method: string | undefined
  id?: string | typeof NO_ID
  actx?: Actx
  /** Looks up a header. Set over HTTP only. */
  header?: NonNullable<TokenUse['http']>['header']
  waitUntil?: WaitUntil
  /** Whether this is a WebSocket handshake. */
  isUpgrade?: boolean
  /** Whether a gateway has decoded the path. */
  decodedPaths?: boolean
  /** Stands for the one connection that a single-use token is good for. */
  session?: object
  /** What the rule's functions receive. */
  request: unknown
}

/** What a proof must be made for. */
export interface Expected {
  /** The proof may name any one of these. */
  resources: readonly Resource[]
  method: string | undefined
  /** `null` means that the request has no id, so that the proof may name none. */
  id: string | null | undefined
  actx: Actx | undefined
  required: readonly (keyof Rctx)[]
  requireQuery: boolean
  /** Whether this is a WebSocket handshake, whose client knows the resource as `wss://…`. */
  isUpgrade?: boolean
  /** Whether a gateway has decoded the path, so that `%40` and `@` compare equal. */
  decodedPaths?: boolean
}
