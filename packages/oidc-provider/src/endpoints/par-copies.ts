import type Provider from 'oidc-provider'
import { isUniqueId } from '../internals.ts'
import { notesOf } from '../notes.ts'

/** Records a `jti` until `exp`, in seconds. It gives `true` to at most one caller, on all instances together. */
export type CopyCheck = (jti: string, exp: number) => Promise<boolean>

/**
 * An adapter has no atomic write, so this is Lamport's splitter: sign, pass the door and shut it, then see
 * whether the signature still stands. Of two copies that both found the door open, each had signed before
 * either looked, so at most one finds its own. Copies at several instances may all lose.
 */
export function createCopyCheck(provider: Provider): CopyCheck {
  const signatures = notesOf(provider, 'push')
  // Copies that meet in one process need not undo each other.
  const underWay = new Set<string>()
  return async (jti, exp) => {
    if (underWay.has(jti)) return false
    underWay.add(jti)
    try {
      const text = crypto.randomUUID()
      await signatures.write(jti, { text, exp })
      if (!(await isUniqueId(provider, 'epop', jti, exp))) return false
      const last = await signatures.read(jti)
      // An adapter that reads from a replica may show no signature yet, which is no sign of a copy.
      return last === undefined || last.text === text
    } finally {
      underWay.delete(jti)
    }
  }
}
