import { clientInterceptor } from '@epop/transports/grpc'
import { recordSigner } from '@epop/transports/kafka'
import { connectSigned } from '@epop/transports/mqtt'
import { createSaslResponse, verifySasl } from '@epop/transports/sasl'
import { beforeEach, expect, it, onTestFinished } from 'vitest'
import { createDevice } from '../../../test/support/signing-device.ts'
import { BROKER, connack, startAedes } from './support/aedes.ts'
import { sayHello, startGreeter } from './support/grpc.ts'
import { MAIL } from './support/imap.ts'
import { createWorld, issuer } from './support/world.ts'

const device = await createDevice()
const { keyPair } = device
const options = { keyPair, accessToken: await issuer.token({ keyPair }) }
const { verifier } = createWorld()

beforeEach(() => {
  device.fault = undefined
})

it('signs gRPC calls, and fails only the call that its signer fails', async () => {
  const greeter = await startGreeter(verifier)
  onTestFinished(greeter.stop)
  const client = greeter.connect({ interceptors: [clientInterceptor(options)] })
  device.fault = 'hangs'
  await expect(sayHello(client)).rejects.toThrow('did not answer')
  device.fault = undefined
  expect(await sayHello(client)).toBe('hello test-user')
})

it('signs an MQTT connection, which can be tried again after a failure', async () => {
  const broker = await startAedes(verifier)
  onTestFinished(broker.stop)
  const client = broker.client({ manualConnect: true })
  device.fault = 'fails'
  await expect(connectSigned(client, { ...options, res: BROKER })).rejects.toThrow('external key')
  device.fault = undefined
  await connectSigned(client, { ...options, res: BROKER })
  expect(await connack(client)).toBe(0)
})

it('signs a SASL login and a Kafka record', async () => {
  const response = await createSaslResponse({ ...options, res: MAIL })
  expect((await verifySasl(verifier, response, { res: MAIL })).ok).toBe(true)
  const { messages } = await recordSigner(options)({ topic: 'orders', messages: [{ value: 'tea' }] })
  const context = { res: 'urn:kafka:cluster:orders', method: 'Produce' }
  expect((await verifier.verifyEnvelope(String(messages[0].headers.epop), context)).ok).toBe(true)
})
