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

export function announcesEpop({ epop_supported: posture }: Metadata): boolean {
  return posture === 'required' || posture === 'recommended'
}

/** EPOP §8.1. */
export function announcesRotation(metadata: Metadata): boolean {
  return metadata.epop_key_rotation_supported === true
}

/** EPOP §11.5. An HTTPS issuer cannot send us to plain HTTP, not even on loopback. */
export function checkEndpoints(metadata: Metadata): void {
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

export function endpointOf(metadata: Metadata, name: Endpoint): string {
  const url = metadata[`${name}_endpoint`]
  if (typeof url !== 'string') throw new Error(`epop: the issuer has no ${name}_endpoint`)
  return url
}

/** The `rctx` of a form post to one of the issuer's endpoints. */
export function postTo(metadata: Metadata, name: Endpoint): { res: string; method: string } {
  return { res: endpointOf(metadata, name), method: 'POST' }
}
