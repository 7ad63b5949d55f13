// The records of JWT access tokens. Their ids are a stored format: later releases must find them.
import { createHash } from 'node:crypto'
import type { JsonObject } from '@epop/core/internal/util'
import { decodePart, jwtHeaderOf } from '@epop/core/internal/wire'
import type Provider from 'oidc-provider'
import type { AccessToken } from 'oidc-provider'
import { adapterOf, generateTokenId, storedFieldsOf } from './internals.ts'

const JWT_MARK = 'epop-'
const RECORD_ID = /^epop-[\w-]{43}$/

/** The id under which the provider's models know a token. Only for a JWT of ours is it not the token. */
export function recordIdOf(token: string): string {
  const jti = claimsOf(token)?.jti
  const isOurJwt = typeof jti === 'string' && jti.startsWith(JWT_MARK)
  // A token's hash is no secret (a DPoP proof shows it), so an id that is sent as a token must find nothing.
  if (!isOurJwt && !RECORD_ID.test(token)) return token
  return JWT_MARK + createHash('sha256').update(token).digest('base64url')
}

/**
 * Saves an access token and gives its value. The provider forgets a JWT once it is signed; we keep a
 * record under its hash, so that it can be introspected, revoked and exchanged as an opaque one can.
 */
export async function saveAccessToken(provider: Provider, token: AccessToken): Promise<string> {
  if (token.resourceServer?.accessTokenFormat !== 'jwt') return token.save()
  token.jti = JWT_MARK + generateTokenId(token)
  const value = await token.save()
  const jti = recordIdOf(value)
  // An encrypted token shows no mark, so no look-up would find its record.
  if (jti === value) return value
  const fields = storedFieldsOf(provider, token)
  const { iat, exp } = claimsOf(value) as { iat: number; exp: number }
  await adapterOf(provider, 'AccessToken').upsert(jti, { ...fields, jti, iat, exp }, token.expiration)
  return value
}

function claimsOf(token: string): JsonObject | undefined {
  return jwtHeaderOf(token) && decodePart(token.split('.')[1] ?? '')
}
