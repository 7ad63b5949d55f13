// The reply to a rotation can be lost after the old refresh token is gone. A note leads from that token to
// its successor, for the successor's own key only, so the retired key gains nothing by it.
import type Provider from 'oidc-provider'
import type { RefreshToken } from 'oidc-provider'
import type { Presented } from './checks/envelopes.ts'
import type { GrantContext } from './internals.ts'
import { notesOf, nowInSeconds } from './notes.ts'

/** Comes after the handover, so that no note leads to a token from a rotation that lost or failed. */
export function noteSuccessor(provider: Provider, old: string, successor: RefreshToken): Promise<void> {
  const exp = nowInSeconds() + successor.remainingTTL
  return notesOf(provider, 'successor').write(old, { text: successor.jti, exp })
}

/** The unused successor of the presented token, if it is bound to the key that signed the outermost envelope. */
export async function findSuccessor(
  ctx: GrantContext,
  presented: Presented,
): Promise<RefreshToken | undefined> {
  const { provider, client } = ctx.oidc
  const note = await notesOf(provider, 'successor').read(presented.token)
  const successor = note && (await provider.RefreshToken.find(note.text))
  const isTheirs = successor?.jkt === presented.jkt && successor.clientId === client.clientId
  return isTheirs && successor.isValid ? successor : undefined
}
