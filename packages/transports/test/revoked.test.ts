import { clientInterceptor } from '@epop/transports/grpc'
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import { connectSigned } from '@epop/transports/mqtt'
import { status } from '@grpc/grpc-js'
import { expect, it, onTestFinished, vi } from 'vitest'
import { BROKER, connack, startAedes } from './support/aedes.ts'
import { sayHello, startGreeter } from './support/grpc.ts'
import { createWorld, signer } from './support/world.ts'

function start() {
  const isRevoked = vi.fn(async () => false)
  return { isRevoked, verifier: createWorld({ isRevoked }).verifier }
}

it('refuses a revoked gRPC caller', async () => {
  const { isRevoked, verifier } = start()
  const greeter = await startGreeter(verifier)
  onTestFinished(greeter.stop)
  const client = greeter.connect({ interceptors: [clientInterceptor(await signer())] })
  expect(await sayHello(client)).toBe('hello test-user')
  isRevoked.mockResolvedValue(true)
  await expect(sayHello(client)).rejects.toMatchObject({ code: status.UNAUTHENTICATED })
})

it('refuses a revoked MQTT client', async () => {
  const { isRevoked, verifier } = start()
  const aedes = await startAedes(verifier)
  onTestFinished(aedes.stop)
  async function join() {
    const client = aedes.client({ manualConnect: true })
    await connectSigned(client, { ...(await signer()), res: BROKER })
    return connack(client)
  }
  expect(await join()).toBe(0)
  isRevoked.mockResolvedValue(true)
  expect(await join()).toBeGreaterThan(3)
})

it('keeps a Kafka record through an outage of isRevoked, and asks again at each redelivery', async () => {
  const { isRevoked, verifier } = start()
  const [onAccepted, onRefused] = [vi.fn().mockRejectedValue(new Error('try again')), vi.fn()]
  const eachMessage = protectRecords(verifier, { onAccepted, onRefused })
  const { messages } = await recordSigner(await signer())({ topic: 'orders', messages: [{ value: 'tea' }] })
  const deliver = () =>
    eachMessage({ topic: 'orders', partition: 0, message: { ...messages[0], offset: '1' } })

  for (let round = 0; round < 2; round++) {
    isRevoked.mockRejectedValueOnce(new Error('down'))
    await expect(deliver()).rejects.toThrow('revocation_unavailable')
    await expect(deliver()).rejects.toThrow('try again')
  }
  isRevoked.mockResolvedValue(true)
  await deliver()
  expect(onAccepted).toHaveBeenCalledTimes(2)
  expect(onRefused.mock.calls[0][1]).toEqual({ status: 401, reason: 'token_revoked' })
})
