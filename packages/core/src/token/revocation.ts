import type { Auth } from '../model/auth.ts'
import { REPLY_TIMEOUT } from '../model/limits.ts'
import { Refusal } from '../model/refusal.ts'
import { messageOf } from '../util/printable.ts'
import { resultWithin } from '../util/with-timeout.ts'

/** Throws a `Refusal` unless the application says that this caller is not revoked. */
export type RevocationCheck = (auth: Auth) => Promise<void>

/** Wraps the `isRevoked` option. Only `false` passes, so that a missing `return` or a count admits nobody. */
export function createRevocationCheck(isRevoked: (auth: Auth) => unknown): RevocationCheck {
  return async (auth) => {
    let answer: unknown
    try {
      answer = isRevoked(auth)
      if (typeof answer !== 'boolean') answer = await resultWithin(REPLY_TIMEOUT, answer)
    } catch (error) {
      throw new Refusal('revocation_unavailable', undefined, messageOf(error))
    }
    if (answer === true) throw new Refusal('token_revoked')
    if (answer !== false)
      throw new Refusal('revocation_unavailable', `a boolean within ${REPLY_TIMEOUT} ms`, typeof answer)
  }
}
