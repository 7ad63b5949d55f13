// How things are spelt and fetched, for senders and receivers alike.

export { fromFramework } from '../http/frameworks.ts'
export { METADATA_PATH } from '../http/metadata.ts'
export { fetchJson } from '../issuer/fetch-json.ts'
export { isSecureUrl } from '../issuer/secure-url.ts'
export { MAX_CREDENTIAL } from '../model/limits.ts'
export { DPOP_TYPE, ENVELOPE_TYPE, GENERIC_TYPE } from '../model/proof.ts'
export { parseHttpUrl, parseRequestTarget } from '../model/url.ts'
export { decodePart, jwtHeaderOf } from '../token/jwt.ts'
