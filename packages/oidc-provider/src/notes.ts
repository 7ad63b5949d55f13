// The plugin's own records. They are kept as the provider's `ReplayDetection` model, whose one free field
// is `iss`, so that an adapter needs no migration. Their ids are a stored format.
import { createHash } from 'node:crypto'
import type Provider from 'oidc-provider'
import type { Adapter } from 'oidc-provider'
import { adapterOf } from './internals.ts'

/** A text that all instances can read until `exp`, in seconds. */
export interface Note {
  text: string
  exp: number
}

/** Notes of one kind, by name. */
export interface Notes {
  read(name: string): Promise<Note | undefined>
  write(name: string, note: Note): Promise<void>
  erase(name: string): Promise<void>
}

export const nowInSeconds = (): number => Math.floor(Date.now() / 1000)

export function notesOf(
  provider: Provider,
  kind: 'turn' | 'push' | 'retired' | 'rotation' | 'successor',
): Notes {
  const adapter = (): Adapter => adapterOf(provider, 'ReplayDetection')
  // The provider's own ids are bare hashes of what clients send, so none of them has this prefix.
  const idOf = (name: string): string =>
    `epop-${createHash('sha256').update(`${kind}:${name}`).digest('base64url')}`
  return {
    async read(name) {
      const stored = await adapter().find(idOf(name))
      const exp = Number(stored?.exp)
      return stored && exp > nowInSeconds() ? { text: String(stored.iss), exp } : undefined
    },
    async write(name, { text, exp }) {
      const [jti, iat] = [idOf(name), nowInSeconds()]
      await adapter().upsert(
        jti,
        { kind: 'ReplayDetection', jti, iat, exp, iss: text },
        Math.max(1, exp - iat),
      )
    },
    async erase(name) {
      // Some adapters throw when there is nothing to delete.
      if (await adapter().find(idOf(name))) await adapter().destroy(idOf(name))
    },
  }
}
