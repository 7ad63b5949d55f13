import { Refusal } from '@epop/core/internal/formats'
import { isObject } from '@epop/core/internal/util'
import { jwtHeaderOf } from '@epop/core/internal/wire'
import { createLocalJWKSet, jwtVerify } from 'jose'
import type Provider from 'oidc-provider'
import type { AccessToken, Grant, RefreshToken } from 'oidc-provider'
import { newAccessToken, publicKeysOf } from './internals.ts'
import { recordIdOf } from './jwt-records.ts'

/** A token that the provider issued and that is still good, with its grant if it has one. */
export interface Live<Token> {
  token: Token
  grant: Grant | undefined
}

/** Any access token of this provider's. One from the client credentials grant has no account. */
export async function liveAccessToken(provider: Provider, value: string): Promise<Live<AccessToken>> {
  const id = recordIdOf(value)
  // A JWT that we recorded counts by its record alone, so that a revoked one stays revoked.
  const token = jwtHeaderOf(id)
    ? await readUnrecordedJwt(provider, value)
    : ((await provider.AccessToken.find(id)) ?? (await provider.ClientCredentials.find(id)))
  return checkLive(provider, token as AccessToken | undefined)
}

export async function liveRefreshToken(provider: Provider, value: string): Promise<Live<RefreshToken>> {
  return checkLive(provider, await provider.RefreshToken.find(value))
}

async function checkLive<Token extends AccessToken | RefreshToken>(
  provider: Provider,
  token: Token | undefined,
): Promise<Live<Token>> {
  if (!token?.isValid) throw new Refusal('token_inactive')
  if (!token.grantId) return { token, grant: undefined }
  const grant = await provider.Grant.find(token.grantId)
  if (!grant || grant.isExpired) throw new Refusal('token_inactive', 'a live grant')
  return { token, grant }
}

/** A JWT from one of the provider's own grants, as an unsaved model. */
async function readUnrecordedJwt(provider: Provider, value: string): Promise<AccessToken | undefined> {
  const keys = createLocalJWKSet({ keys: publicKeysOf(provider) })
  const expected = { issuer: provider.issuer, typ: 'at+jwt', requiredClaims: ['exp', 'sub', 'client_id'] }
  const verified = await jwtVerify(value, keys, expected).catch(() => undefined)
  if (!verified) return undefined
  const { sub, client_id: clientId, aud, exp, scope, cnf, authorization_details: rar } = verified.payload
  const client = await provider.Client.find(String(clientId))
  // A pairwise `sub` does not tell the account.
  if (!client || client.subjectType === 'pairwise') return undefined
  const { jkt, 'x5t#S256': x5t } = isObject(cnf) ? cnf : {}
  const fields = { client, accountId: sub === clientId ? undefined : sub, aud, exp, scope, rar }
  return newAccessToken(provider, { ...fields, jkt, 'x5t#S256': x5t })
}
