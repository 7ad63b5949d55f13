import { once } from 'node:events'
import { createEnvelope, generateKeyPair } from '@epop/client'
import { createVerifier, memoryReplayStore } from '@epop/core'
import { createTestIssuer } from '@epop/testing'
import { vi } from 'vitest'

export const issuer = await createTestIssuer()
export const thiefKeys = await generateKeyPair()

/** What every client helper takes. */
export async function signer(scope = 'use', claims = {}) {
  return { keyPair: issuer.keyPair, accessToken: await issuer.token({ scope, claims }) }
}

export async function envelopeFor(rctx, more = {}) {
  return createEnvelope({ ...(await signer()), rctx, ...more })
}

/** A verifier with a record of its events, and a replay store that can be taken down or held up. */
export function createWorld(options = {}) {
  const store = memoryReplayStore()
  const world = {
    events: [],
    isDown: false,
    beforeClaim: async () => {},
    lastReason: () => world.events.at(-1)?.reason,
    verifier: createVerifier({
      ...issuer.options,
      publicUrl: 'request',
      onEvent: (event) => world.events.push(event),
      replay: {
        async claim(key, ttl, issuedAt) {
          await world.beforeClaim()
          if (world.isDown) throw new Error('down')
          return store.claim(key, ttl, issuedAt)
        },
      },
      ...options,
    }),
  }
  return world
}

/** Puts a TCP or HTTP server on a free loopback port. */
export async function serve(server) {
  const sockets = new Set()
  server.on('connection', (socket) => sockets.add(socket.on('error', () => {})))
  await once(server.listen(0, '127.0.0.1'), 'listening')
  return {
    port: server.address().port,
    async stop() {
      for (const socket of sockets) socket.destroy()
      await once(server.close(), 'close')
    },
  }
}

export const eventually = (check) => vi.waitFor(check, { timeout: 25_000, interval: 10 })

export const outcomeOf = (status) => ({ 401: 'refused', 403: 'forbidden', 503: 'outage' })[status]
