// Protocol constants, parsers and `fetch` helpers that clients and servers share.

export { fromFramework } from '../http/frameworks.ts'
export { hashWhileRead } from '../http/hash-bodies.ts'
export { METADATA_PATH } from '../http/metadata.ts'
export { fetchJson } from '../issuer/fetch-json.ts'
export { MAX_CREDENTIAL } from '../model/limits.ts'
export { DPOP_TYPE, ENVELOPE_TYPE, GENERIC_TYPE } from '../model/proof.ts'
export {
  hasMethodOverride,
  matchesRoute,
  type RoutePattern,
  unambiguousPath,
} from '../model/route-pattern.ts'
export { parseConfiguredUrl, parseHttpUrl, parseRequestTarget } from '../model/url.ts'
export { PROBE_PREFIX } from '../replay/probe.ts'
export { parseRoutePattern } from '../rule/route-patterns.ts'
export { decodePart, jwtHeaderOf } from '../token/jwt.ts'
export { isSecureUrl } from '../util/secure-url.ts'
