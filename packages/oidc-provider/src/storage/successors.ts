// A client repeats a rotation when it gets no response, and by then the old refresh token may be deleted.
// Two records lead from that token to its successor. Only the successor's own key can follow them.
//
// - `rotation` is written before the deletion, and expires before the request's claim does.
// - `successor` is written after the deletion, and lasts as long as the successor.
import type { RefreshToken } from 'oidc-provider'
import type { PresentedToken } from '../checks/envelopes.ts'
import type { GrantContext } from '../internals.ts'
import { nowInSeconds, recordsOf } from './plugin-records.ts'
import { retiredBy } from './retired-keys.ts'

/** Records a rotation that is about to delete `old`. The record expires in `ttl` milliseconds. */
export async function savePendingRotation(
  ctx: GrantContext,
  old: RefreshToken,
  successorId: string,
  ttl: number,
): Promise<void> {
  const { provider } = ctx.oidc
  const rotations = recordsOf(provider, 'rotation')
  try {
    const exp = Math.floor((Date.now() + ttl) / 1000)
    await rotations.write(old.jti, { text: `${successorId} ${old.jkt}`, exp })
  } catch (error) {
    // The rotation can do without its record, but the deletion must not activate that of a failed attempt.
    if (await rotations.read(old.jti)) throw error
    provider.emit('server_error', ctx, error)
  }
}

export function deletePendingRotation(ctx: GrantContext, old: RefreshToken): Promise<void> {
  return recordsOf(ctx.oidc.provider, 'rotation').delete(old.jti)
}

/** Records a finished rotation. A storage error is only reported, because the client needs the response. */
export async function saveSuccessor(
  ctx: GrantContext,
  oldId: string,
  successor: RefreshToken,
): Promise<void> {
  const { provider } = ctx.oidc
  await recordsOf(provider, 'successor')
    .write(oldId, { text: successor.jti, exp: nowInSeconds() + successor.remainingTTL })
    .catch((error: Error) => provider.emit('server_error', ctx, error))
}

/** Returns the unused successor of the presented token, if a rotation to the sender's key has deleted it. */
export async function findSuccessor(
  ctx: GrantContext,
  presented: PresentedToken,
): Promise<RefreshToken | undefined> {
  const { provider } = ctx.oidc
  const finished = await recordsOf(provider, 'successor').read(presented.token)
  if (finished) return findSendersToken(ctx, presented, finished.text)

  const pending = await findPendingRotation(ctx, presented)
  if (!pending) return undefined
  const { successor, oldJkt } = pending
  // The record counts only if this rotation deleted the token. A failed rotation can leave its record behind.
  if ((await retiredBy(provider, { grantId: successor.grantId, jkt: oldJkt })) !== presented.token)
    return undefined
  // The instance that deleted the token may have crashed before it could write this.
  await saveSuccessor(ctx, presented.token, successor)
  return successor
}

/** Returns a recent rotation of the presented token to the sender's key, whether or not it has taken effect. */
export async function findPendingRotation(
  ctx: GrantContext,
  presented: PresentedToken,
): Promise<{ successor: RefreshToken; oldJkt: string | undefined } | undefined> {
  const record = await recordsOf(ctx.oidc.provider, 'rotation').read(presented.token)
  const [id, oldJkt] = record?.text.split(' ') ?? []
  const successor = id && (await findSendersToken(ctx, presented, id))
  return successor ? { successor, oldJkt } : undefined
}

/** Returns a refresh token if it is valid, this client's, and bound to the key of the outermost envelope. */
async function findSendersToken(
  { oidc: { provider, client } }: GrantContext,
  presented: PresentedToken,
  id: string,
): Promise<RefreshToken | undefined> {
  const token = await provider.RefreshToken.find(id)
  const isSenders = token?.jkt === presented.jkt && token.clientId === client.clientId
  return isSenders && token.isValid ? token : undefined
}
