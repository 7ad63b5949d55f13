// A rotation leaves the old key its access tokens and its used refresh tokens, all in the session's grant.
// A note for each grant and key keeps those from reaching the new key's session.
import type Provider from 'oidc-provider'
import type { AccessToken, Grant, RefreshToken } from 'oidc-provider'
import { adapterOf, type Context, revokeGrant } from './internals.ts'
import { notesOf, nowInSeconds } from './notes.ts'

/** A key within one grant, as a token names them. */
export interface GrantKey {
  grantId?: string | undefined
  jkt?: string | undefined
}

const nameOf = ({ grantId, jkt }: GrantKey): string => `${grantId}:${jkt}`

/** Comes before the rotation deletes `source`, and counts from then on: a failed rotation retires nothing. */
export function retireKey(
  provider: Provider,
  source: RefreshToken,
  grant: Grant,
  next: AccessToken,
): Promise<void> {
  const exp = Math.max(grant.exp ?? 0, source.exp ?? 0, nowInSeconds() + next.expiration)
  return notesOf(provider, 'retired').write(nameOf(source), { text: source.jti, exp })
}

/** For a key that gets a refresh token, as when the session returns to it. */
export function reinstateKey(provider: Provider, key: GrantKey): Promise<void> {
  return notesOf(provider, 'retired').erase(nameOf(key))
}

/** Returns the refresh token whose rotation retired this key, if the key is retired. */
export async function retiredBy(provider: Provider, key: GrantKey): Promise<string | undefined> {
  const note = key.grantId && (await notesOf(provider, 'retired').read(nameOf(key)))
  return note && !(await adapterOf(provider, 'RefreshToken').find(note.text)) ? note.text : undefined
}

export async function isRetired(provider: Provider, key: GrantKey): Promise<boolean> {
  return (await retiredBy(provider, key)) !== undefined
}

/** The answer to a code or refresh token that is used twice (RFC 9700 §4.14.2), unless its key is retired. */
export async function endSession(ctx: Context, key: GrantKey): Promise<void> {
  if (!(await isRetired(ctx.oidc.provider, key))) await revokeGrant(ctx, key.grantId)
}
