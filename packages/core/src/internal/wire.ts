// How things are spelt and fetched, for senders and receivers alike.
export { METADATA_PATH } from '../http/metadata.ts'
export { parseHttpUrl, parseRequestTarget } from '../http/url.ts'
export { MAX_CREDENTIAL } from '../limits.ts'
export { DPOP_TYPE, GENERIC_TYPE } from '../proof/dpop.ts'
export { ENVELOPE_TYPE } from '../proof/envelope.ts'
export { decodePart } from '../proof/jws.ts'
export { fetchJson, isSecureUrl } from '../token/fetch-json.ts'
export { jwtHeaderOf } from '../token/jwt.ts'
