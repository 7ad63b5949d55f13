// After a key rotation, the old key still has access tokens and used refresh tokens in the session's grant. A
// record for each grant and retired key stops those tokens from affecting the new key's session.
import type Provider from 'oidc-provider'
import type { AccessToken, Grant, RefreshToken } from 'oidc-provider'
import { adapterOf, type Context, revokeGrant } from '../internals.ts'
import { nowInSeconds, recordsOf } from './plugin-records.ts'

/** A key within one grant. */
export interface GrantKey {
  grantId?: string | undefined
  jkt?: string | undefined
}

const nameOf = ({ grantId, jkt }: GrantKey): string => `${grantId}:${jkt}`

/** Call this before the rotation deletes `source`. The key is retired only once that token is gone. */
export function retireKey(
  provider: Provider,
  source: RefreshToken,
  grant: Grant,
  next: AccessToken,
): Promise<void> {
  const exp = Math.max(grant.exp ?? 0, source.exp ?? 0, nowInSeconds() + next.expiration)
  return recordsOf(provider, 'retired').write(nameOf(source), { text: source.jti, exp })
}

/** Ends a key's retirement. It applies when the key gets a refresh token, as in a rotation back to it. */
export function reinstateKey(provider: Provider, key: GrantKey): Promise<void> {
  return recordsOf(provider, 'retired').delete(nameOf(key))
}

/** Returns the refresh token whose rotation retired this key, if the key is retired. */
export async function retiredBy(provider: Provider, key: GrantKey): Promise<string | undefined> {
  const record = key.grantId && (await recordsOf(provider, 'retired').read(nameOf(key)))
  return record && !(await adapterOf(provider, 'RefreshToken').find(record.text)) ? record.text : undefined
}

export async function isRetired(provider: Provider, key: GrantKey): Promise<boolean> {
  return (await retiredBy(provider, key)) !== undefined
}

/**
 * Revokes the grant after a code or refresh token was used twice (RFC 9700 §4.14.2), unless the key is
 * retired.
 */
export async function endSession(ctx: Context, key: GrantKey): Promise<void> {
  if (!(await isRetired(ctx.oidc.provider, key))) await revokeGrant(ctx, key.grantId)
}
