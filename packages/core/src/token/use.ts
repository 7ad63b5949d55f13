import type { Actx } from '../model/context.ts'
import type { Target } from '../model/target.ts'
import type { TokenUse } from '../model/token.ts'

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
