import { Duplex } from 'node:stream'
import { serverInterceptor } from '@epop/transports/grpc'
import { connectSigned, signedPublisher } from '@epop/transports/mqtt'
import { MqttClient } from 'mqtt4'
import { expect, it, onTestFinished, vi } from 'vitest'
import { createWorld, signer } from '../../../packages/transports/test/support/world.ts'

vi.mock('../../../packages/transports/node_modules/@grpc/grpc-js', () => import('grpc9'))

it('serverInterceptor refuses grpc-js 1.9, whose server would ignore it', () => {
  expect(() => serverInterceptor(createWorld().verifier)).toThrow('needs @grpc/grpc-js 1.10 or later')
})

it('the MQTT senders refuse a client of mqtt 4', async () => {
  const nowhere = () => new Duplex({ read() {}, write: (_chunk, _encoding, done) => done() })
  const client = new MqttClient(nowhere, { manualConnect: true, protocolVersion: 5, reconnectPeriod: 0 })
  onTestFinished(() => void client.end(true))
  const keys = await signer()
  await expect(connectSigned(client, { ...keys, res: 'mqtt://broker' })).rejects.toThrow('mqtt 5 or later')
  expect(() => signedPublisher(client, keys)).toThrow('mqtt 5 or later')
})
