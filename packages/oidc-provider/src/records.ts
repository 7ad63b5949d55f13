// What we keep in the provider's models. These are stored formats: later releases must read them.
import { createHash } from 'node:crypto'
import { decodePart, type JsonObject, jwtHeaderOf } from '@epop/core/internal'
import type Provider from 'oidc-provider'
import type { AccessToken } from 'oidc-provider'

const GRANT_MARK = 'epop_'
const PUSHED_KEY_MARK = 'epop:'
const JWT_MARK = 'epop-'

/** The `gty` of a token, by the grant that issued it. Its `jkt` holds the key. */
export const GTY = {
  code: 'epop_code_grant',
  refresh: 'epop_refresh_token',
  exchange: 'epop_token_exchange',
} as const

export function isEpopBound({ gty }: { gty?: string | undefined }): boolean {
  return gty?.startsWith(GRANT_MARK) === true
}

/** The `dpopJkt` of a pushed request and its code. No DPoP key matches it, with or without this plugin. */
export function pushedKey(jkt: string): string {
  return PUSHED_KEY_MARK + jkt
}

export function isPushedKey(dpopJkt: string | undefined): boolean {
  return dpopJkt?.startsWith(PUSHED_KEY_MARK) === true
}

/** The id under which the provider's models know a token. Only for a JWT of ours is it not the token. */
export function recordIdOf(token: string): string {
  const jti = claimsOf(token)?.jti
  if (typeof jti !== 'string' || !jti.startsWith(JWT_MARK)) return token
  return JWT_MARK + createHash('sha256').update(token).digest('base64url')
}

/**
 * Saves an access token and gives its value. The provider forgets a JWT once it is signed; we keep a
 * record under its hash, so that it can be introspected, revoked and exchanged as an opaque one can.
 */
export async function saveAccessToken(provider: Provider, token: AccessToken): Promise<string> {
  if (token.resourceServer?.accessTokenFormat !== 'jwt') return token.save()
  token.jti = JWT_MARK + (token as unknown as { generateTokenId(): string }).generateTokenId()
  const value = await token.save()
  const jti = recordIdOf(value)
  // An encrypted token shows no mark, so no look-up would find its record.
  if (jti === value) return value
  const fields = Object.entries(token).filter(([name]) => provider.AccessToken.IN_PAYLOAD.includes(name))
  const { iat, exp } = claimsOf(value) as { iat: number; exp: number }
  await token.adapter.upsert(jti, { ...Object.fromEntries(fields), jti, iat, exp }, token.expiration)
  return value
}

function claimsOf(token: string): JsonObject | undefined {
  return jwtHeaderOf(token) && decodePart(token.split('.')[1] ?? '')
}
