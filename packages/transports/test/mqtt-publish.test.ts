import { createHash } from 'node:crypto'
import { publishVerifier, signedPublisher } from '@epop/transports/mqtt'
import mqtt from 'mqtt'
import { afterAll, beforeAll, describe, expect, it, onTestFinished, vi } from 'vitest'
import { hasMosquitto, startMosquitto } from './support/programs.ts'
import { createWorld, envelopeFor, eventually, signer } from './support/world.ts'

const topic = 'sensors/temperature'
const freshVerify = (options?) => publishVerifier(createWorld().verifier, options)

describe.skipIf(!hasMosquitto)('through Mosquitto', () => {
  let mosquitto
  beforeAll(async () => {
    mosquitto = await startMosquitto()
  })
  afterAll(() => mosquitto?.stop())

  async function start(options = {}) {
    const connect = () => mqtt.connectAsync(mosquitto.url, { protocolVersion: 5, reconnectPeriod: 0 })
    const [sender, receiver] = [await connect(), await connect()]
    onTestFinished(async () => {
      await Promise.all([sender.endAsync(), receiver.endAsync()])
    })
    const inbox = []
    await receiver.on('message', (...args) => inbox.push(args)).subscribeAsync('sensors/#', { qos: 1 })
    const take = () => eventually(() => inbox.shift() ?? expect.unreachable())
    return { sender, take, publish: signedPublisher(sender, { ...(await signer()), ...options }) }
  }

  it('signs a message as Table 2 says, and keeps its other options', async () => {
    const { publish, take } = await start()
    await publish(topic, '21.5', {
      qos: 1,
      properties: { contentType: 'text/plain', userProperties: { unit: 'C' } },
    })
    const message = await take()
    expect(message[2]).toMatchObject({
      qos: 1,
      properties: { contentType: 'text/plain', userProperties: { unit: 'C' } },
    })
    const { auth } = await freshVerify()(...message)
    expect(auth.proof.rctx).toEqual({ res: 'urn:mqtt:broker:sensors/temperature', method: 'PUBLISH' })
  })

  it('is accepted once by each subscriber that has its own replay store', async () => {
    const { publish, take } = await start({ broker: 'plant' })
    await publish(topic, '21.5')
    const message = await take()
    for (const verify of [freshVerify({ broker: 'plant' }), freshVerify({ broker: 'plant' })]) {
      expect([(await verify(...message)).ok, (await verify(...message)).reason]).toEqual([true, 'replayed'])
    }
    expect((await freshVerify({ broker: 'office' })(...message)).reason).toBe('res_mismatch')
  })

  it('keeps the order of messages, past a slow token and a failed one', async () => {
    const token = (await signer()).accessToken
    const accessToken = vi
      .fn(() => token)
      .mockImplementationOnce(() => new Promise((resolve) => setTimeout(resolve, 50, token)))
      .mockRejectedValueOnce(new Error('no token'))
    const { publish, take } = await start({ accessToken })
    const results = await Promise.allSettled(['1', '2', '3'].map((payload) => publish(topic, payload)))
    expect(results.map(({ status }) => status)).toEqual(['fulfilled', 'rejected', 'fulfilled'])
    expect([String((await take())[1]), String((await take())[1])]).toEqual(['1', '3'])
  })

  it('binds the payload only through an id, and refuses a repeated property', async () => {
    const digest = (payload) => createHash('sha256').update(payload).digest('base64url')
    const rule = { rctx: { id: ({ payload }) => digest(payload) } }
    const { sender, publish, take } = await start({ id: digest })
    await publish(topic, '21.5')
    const original = await take()
    expect((await freshVerify({ rule })(...original)).ok).toBe(true)

    const { epop } = original[2].properties.userProperties
    await sender.publishAsync(topic, '99', { properties: { userProperties: { epop } } })
    const altered = await take()
    expect((await freshVerify()(...altered)).ok).toBe(true)
    expect((await freshVerify({ rule })(...altered)).reason).toBe('id_mismatch')

    await sender.publishAsync(topic, '21.5', { properties: { userProperties: { epop: [epop, epop] } } })
    expect((await freshVerify()(...(await take()))).reason).toBe('proof_missing')
  })
})

it('gives verdicts in the order of the messages, past a slow check and one that throws', async () => {
  const checks = {
    slow: () => new Promise((resolve) => setTimeout(resolve, 50, true)),
    broken: () => Promise.reject(new Error('no database')),
    quick: () => true,
  }
  const verify = freshVerify({ rule: { authorize: (_auth, { payload }) => checks[payload]() } })
  const rctx = { res: `urn:mqtt:broker:${topic}`, method: 'PUBLISH' }
  const envelopes = await Promise.all(Object.keys(checks).map(() => envelopeFor(rctx)))
  const order = []
  await Promise.all(
    Object.keys(checks).map((name, at) =>
      verify(topic, Buffer.from(name), { properties: { userProperties: { epop: envelopes[at] } } }).then(
        ({ ok }) => order.push(`${name} ${ok}`),
        ({ message }) => order.push(message),
      ),
    ),
  )
  expect(order).toEqual(['slow true', 'no database', 'quick true'])
})
