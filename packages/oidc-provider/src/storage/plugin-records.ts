// The plugin's own records. They are stored as the provider's `ReplayDetection` model, with their text in its
// `iss` field, so that an adapter needs no migration. Their ids, which include the kind, are a stored format.
import { createHash } from 'node:crypto'
import type Provider from 'oidc-provider'
import type { Adapter } from 'oidc-provider'
import type { TicketStore } from '../checks/retry-tickets.ts'
import { adapterOf } from '../internals.ts'

/** A text that all instances can read until `exp`, in seconds since 1970. */
export interface PluginRecord {
  text: string
  exp: number
}

/** The records of one kind, by name. */
export interface PluginRecords {
  read(name: string): Promise<PluginRecord | undefined>
  write(name: string, record: PluginRecord): Promise<void>
  delete(name: string): Promise<void>
}

export const nowInSeconds = (): number => Math.floor(Date.now() / 1000)

export function recordsOf(
  provider: Provider,
  kind: 'turn' | 'push' | 'retired' | 'rotation' | 'successor',
): PluginRecords {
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
    async delete(name) {
      // Some adapters throw when there is nothing to delete.
      if (await adapter().find(idOf(name))) await adapter().destroy(idOf(name))
    },
  }
}

/** Shares retry tickets, so that a request that failed at one instance can be retried at another. */
export function createTicketStore(provider: Provider, now: () => number): TicketStore {
  // The kind `turn` is part of the stored ids, so it cannot be renamed.
  const records = recordsOf(provider, 'turn')
  return {
    async read(key) {
      const [id, deadline] = (await records.read(key))?.text.split(' ') ?? []
      return id === undefined ? undefined : { id, deadline: Number(deadline) }
    },
    write: (key, { id, deadline }) =>
      records.write(key, {
        text: `${id} ${deadline}`,
        exp: nowInSeconds() + Math.ceil((deadline - now()) / 1000),
      }),
  }
}
