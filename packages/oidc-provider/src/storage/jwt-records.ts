// The records of JWT access tokens. Their ids are a stored format: later releases must find them.
import { createHash } from 'node:crypto'
import type { JsonObject } from '@epop/core/internal/util'
import { decodePart, jwtHeaderOf } from '@epop/core/internal/wire'
import type Provider from 'oidc-provider'
import type { AccessToken } from 'oidc-provider'
import { adapterOf, generateTokenId, storedFieldsOf } from '../internals.ts'

const JWT_PREFIX = 'epop-'
const RECORD_ID = /^epop-[\w-]{43}$/

/**
 * Returns the id under which a token is stored. That is the token itself, except for a JWT from an EPOP
 * grant.
 */
export function recordIdOf(token: string): string {
  const jti = claimsOf(token)?.jti
  const isOurJwt = typeof jti === 'string' && jti.startsWith(JWT_PREFIX)
  // A token's hash is not secret (a DPoP proof shows it), so a record id that is sent as a token must find
  // nothing.
  if (!isOurJwt && !RECORD_ID.test(token)) return token
  return JWT_PREFIX + createHash('sha256').update(token).digest('base64url')
}

/**
 * Saves an access token and returns its value. The provider stores nothing for a JWT, so this stores a record
 * under its hash. The JWT can then be introspected, revoked and exchanged like an opaque token.
 */
export async function saveAccessToken(provider: Provider, token: AccessToken): Promise<string> {
  if (token.resourceServer?.accessTokenFormat !== 'jwt') return token.save()
  token.jti = JWT_PREFIX + generateTokenId(token)
  const value = await token.save()
  const jti = recordIdOf(value)
  // The `jti` of an encrypted token cannot be read, so no look-up would find its record.
  if (jti === value) return value
  const fields = storedFieldsOf(provider, token)
  const { iat, exp } = claimsOf(value) as { iat: number; exp: number }
  await adapterOf(provider, 'AccessToken').upsert(jti, { ...fields, jti, iat, exp }, token.expiration)
  return value
}

function claimsOf(token: string): JsonObject | undefined {
  return jwtHeaderOf(token) && decodePart(token.split('.')[1] ?? '')
}
