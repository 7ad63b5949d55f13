import type { Scheme } from './auth.ts'
import type { Resource } from './proof/binding.ts'
import type { Actx } from './proof/context.ts'
import type { NO_ID } from './rule/rule.ts'
import type { TokenUse } from './token/token.ts'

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
  /** What the rule's functions receive. */
  request: unknown
}

/** The request as a token format sees it. */
export function describeUse(
  target: Target,
  actx: Actx | undefined,
  audience: readonly string[],
  now: number,
): TokenUse {
  const { resources, header, method = '', request } = target
  const urls = resources.map(({ name, query }) => (query ? `${name}?${query}` : name))
  return { now, audience, http: header && { urls, method, header }, actx, request }
}
