import type { Actx } from '@epop/core'
import { backend } from '@epop/core/internal/crypto'
import { option } from '@epop/core/internal/options'
import { type JsonObject, parseUrl } from '@epop/core/internal/util'
import { DPOP_TYPE, GENERIC_TYPE } from '@epop/core/internal/wire'
import { randomJti, signProof } from './sign.ts'

export interface DpopProofOptions {
  keyPair: CryptoKeyPair
  /** The token that the proof goes with. Leave it out at a token endpoint. */
  accessToken?: string | Uint8Array
  /** With `method`, the HTTP request that the proof is for. */
  url?: string | URL
  method?: string
  /** In place of `url` and `method`: makes a generic proof, `dpop-proof+jwt`. */
  actx?: Actx
  /** The server's latest `DPoP-Nonce`. */
  nonce?: string
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

/**
 * Makes a DPoP proof. It is good for one request.
 *
 * @example
 * const dpop = await createProof({ keyPair, accessToken, url, method: 'GET' })
 * await fetch(url, { headers: { authorization: `DPoP ${accessToken}`, dpop } })
 */
export async function createProof(options: DpopProofOptions): Promise<string> {
  options = option.copy(options, 'options', [
    'keyPair',
    'accessToken',
    'url',
    'method',
    'actx',
    'nonce',
    'now',
  ])
  const { keyPair, accessToken, url, method, actx, now = Date.now } = options
  if (actx) option.text(actx.type, 'actx.type')
  if (actx && (url ?? method) !== undefined) option.wrong('actx', 'replaces "url" and "method"')
  return signProof(keyPair, actx ? GENERIC_TYPE : DPOP_TYPE, {
    jti: randomJti(),
    iat: Math.floor(now() / 1000),
    ...(actx ? { actx } : httpBinding(url, method)),
    ath: accessToken === undefined ? undefined : await backend.sha256(accessToken),
    nonce: option.optional(options.nonce, 'nonce', option.text),
  })
}

/** RFC 9449 §4.2: `htu` has no query or fragment. */
function httpBinding(url: string | URL | undefined, method: string | undefined): JsonObject {
  const { origin, pathname } = parseUrl(url ?? '') ?? option.wrong('url', 'must be an absolute URL')
  return { htm: option.text(method, 'method').toUpperCase(), htu: origin + pathname }
}
