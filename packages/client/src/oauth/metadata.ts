// Reads the issuer's metadata document.
import { isSecureUrl } from '@epop/core/internal/wire'
import type { AuthorizationServer } from 'oauth4webapi'

export type Metadata = AuthorizationServer

const ENDPOINTS = [
  'authorization',
  'pushed_authorization_request',
  'token',
  'revocation',
  'userinfo',
] as const

export type Endpoint = (typeof ENDPOINTS)[number]

export function supportsEpop({ epop_supported: support }: Metadata): boolean {
  return support === 'required' || support === 'recommended'
}

/** Whether the issuer announces key rotation (EPOP §8.1). */
export function supportsKeyRotation(metadata: Metadata): boolean {
  return metadata.epop_key_rotation_supported === true
}

/** EPOP §11.5. Only an issuer that is itself on plain HTTP may have HTTP endpoints, and only on loopback. */
export function checkEndpointsAreHttps(metadata: Metadata): void {
  for (const name of ENDPOINTS) {
    const url = metadata[`${name}_endpoint`]
    if (url === undefined) continue
    if (
      !isSecureUrl(url) ||
      (new URL(url).protocol === 'http:' && new URL(metadata.issuer).protocol !== 'http:')
    ) {
      throw new Error(`epop: the issuer's ${name}_endpoint is not https; see "allowHttp"`)
    }
  }
}

export function endpointUrl(metadata: Metadata, name: Endpoint): string {
  const url = metadata[`${name}_endpoint`]
  if (typeof url !== 'string') throw new Error(`epop: the issuer has no ${name}_endpoint`)
  return url
}

/** Returns the `rctx` claim for a POST to one of the issuer's endpoints. */
export function rctxForPost(metadata: Metadata, name: Endpoint): { res: string; method: string } {
  return { res: endpointUrl(metadata, name), method: 'POST' }
}
