import { createServer } from 'node:net'
import { aedesHooks } from '@epop/transports/mqtt'
import { Aedes } from 'aedes'
import mqtt from 'mqtt'
import { serve } from './world.ts'

export const BROKER = 'mqtts://broker.example.com'

export async function startAedes(verifier, options = {}, overrides = {}) {
  const hooks = aedesHooks(verifier, { res: BROKER, ...options })
  const broker = await Aedes.createBroker({ ...hooks, ...overrides })
  const server = await serve(createServer({ noDelay: true }, broker.handle))
  const clients = []
  return {
    broker,
    hooks,
    client(clientOptions = {}) {
      clients.push(mqtt.connect(`mqtt://127.0.0.1:${server.port}`, { reconnectPeriod: 0, ...clientOptions }))
      return clients.at(-1)
    },
    async stop() {
      for (const client of clients) client.end(true)
      await new Promise((resolve) => broker.close(resolve))
      await server.stop()
    },
  }
}

/** The return code of the client's next CONNACK. */
export function connack(client) {
  return new Promise((resolve) =>
    client.once('connect', () => resolve(0)).once('error', ({ code }) => resolve(code)),
  )
}
