import Aedes from 'aedes0'
import { vi } from 'vitest'

vi.mock('../../../packages/transports/node_modules/aedes', () => ({
  Aedes: { createBroker: async (options) => new Aedes(options) },
}))

await import('../../../packages/transports/test/mqtt-broker.test.ts')
