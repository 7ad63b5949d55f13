import { Refusal } from '@epop/core/internal/formats'
import { isObject } from '@epop/core/internal/util'
import { jwtHeaderOf } from '@epop/core/internal/wire'
import { createLocalJWKSet } from 'jose/jwks/local'
import { jwtVerify } from 'jose/jwt/verify'
import type Provider from 'oidc-provider'
import type { AccessToken, Grant, RefreshToken } from 'oidc-provider'
import { newAccessToken, publicKeysOf } from '../internals.ts'
import { recordIdOf } from './jwt-records.ts'

/** An active token of this provider, with its grant if it has one. */
export interface ActiveToken<Token> {
  token: Token
  grant: Grant | undefined
}

/** Finds an active access token, or throws. A token from the client credentials grant has no account. */
export async function findActiveAccessToken(
  provider: Provider,
  value: string,
): Promise<ActiveToken<AccessToken>> {
  const id = recordIdOf(value)
  // A JWT from an EPOP grant is looked up only by its record, so that a revoked one stays revoked.
  const token = jwtHeaderOf(id)
    ? await readUnrecordedJwt(provider, value)
    : ((await provider.AccessToken.find(id)) ?? (await provider.ClientCredentials.find(id)))
  return checkActive(provider, token as AccessToken | undefined)
}

export async function findActiveRefreshToken(
  provider: Provider,
  value: string,
): Promise<ActiveToken<RefreshToken>> {
  return checkActive(provider, await provider.RefreshToken.find(value))
}

async function checkActive<Token extends AccessToken | RefreshToken>(
  provider: Provider,
  token: Token | undefined,
): Promise<ActiveToken<Token>> {
  if (!token?.isValid) throw new Refusal('token_inactive')
  if (!token.grantId) return { token, grant: undefined }
  const grant = await provider.Grant.find(token.grantId)
  if (!grant || grant.isExpired) throw new Refusal('token_inactive', 'a live grant')
  return { token, grant }
}

/** Verifies a JWT from one of the provider's own grants, and returns it as an unsaved model. */
async function readUnrecordedJwt(provider: Provider, value: string): Promise<AccessToken | undefined> {
  const keys = createLocalJWKSet({ keys: publicKeysOf(provider) })
  const expected = { issuer: provider.issuer, typ: 'at+jwt', requiredClaims: ['exp', 'sub', 'client_id'] }
  const verified = await jwtVerify(value, keys, expected).catch(() => undefined)
  if (!verified) return undefined
  const { sub, client_id: clientId, aud, exp, scope, cnf, authorization_details: rar } = verified.payload
  const client = await provider.Client.find(String(clientId))
  // A pairwise `sub` does not identify the account.
  if (!client || client.subjectType === 'pairwise') return undefined
  const { jkt, 'x5t#S256': x5t } = isObject(cnf) ? cnf : {}
  const fields = { client, accountId: sub === clientId ? undefined : sub, aud, exp, scope, rar }
  return newAccessToken(provider, { ...fields, jkt, 'x5t#S256': x5t })
}
