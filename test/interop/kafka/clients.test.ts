import { setTimeout } from 'node:timers/promises'
import { promisify } from 'node:util'
import confluent from '@confluentinc/kafka-javascript'
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import { Consumer, Producer, stringDeserializers, stringSerializers } from '@platformatic/kafka'
import { expect, it, onTestFinished, vi } from 'vitest'
import { startMockKafka } from '../../../packages/transports/test/support/programs.ts'
import {
  createWorld,
  eventually,
  signer,
  thiefKeys,
} from '../../../packages/transports/test/support/world.ts'

const topic = 'orders'
const sign = recordSigner(await signer())
const steal = recordSigner({ ...(await signer()), keyPair: thiefKeys })

async function start() {
  const { brokers, stop } = await startMockKafka()
  onTestFinished(stop)
  return brokers
}

/** A handler whose store is down for the first record, and whose application then fails once. */
function group() {
  const world = createWorld()
  world.beforeClaim = async () => {
    world.isDown = world.events.length === 0
  }
  const log = []
  const textOf = (payload) => String((payload.message ?? payload).value)
  const onAccepted = vi
    .fn((payload) => log.push(`${textOf(payload)} accepted`))
    .mockRejectedValueOnce(new Error('no database'))
  const onRefused = (payload, { reason }) => log.push(`${textOf(payload)} ${reason}`)
  return { log, world, onAccepted, handle: protectRecords(world.verifier, { onAccepted, onRefused }) }
}

/** For a client that brings no record again by itself. */
async function untilDone(handle, message) {
  while (await handle(message).catch(() => true)) await setTimeout(10)
}

const VERDICTS = ['tea accepted', 'tea replayed', 'jam key_mismatch', 'rice proof_missing', 'salt accepted']

async function sendAll(send, batchOf) {
  const signed = await sign(batchOf('tea'))
  // Confluent's client changes a record as it sends it.
  const copy = { ...signed, messages: [{ ...signed.messages[0] }] }
  for (const batch of [signed, copy, await steal(batchOf('jam')), batchOf('rice')]) await send(batch)
  // Signed twice, as when a record is passed on.
  await send(await sign(await steal(batchOf('salt'))))
}

const confluentOn = (brokers) =>
  new confluent.KafkaJS.Kafka({ kafkaJS: { brokers, logLevel: confluent.KafkaJS.logLevel.NOTHING } })

async function sendByConfluent(brokers) {
  const producer = confluentOn(brokers).producer()
  await producer.connect()
  const batchOf = (value) => ({ topic, messages: [{ value, partition: 0, headers: { trace: 'a' } }] })
  await sendAll((batch) => producer.send(batch), batchOf)
  await producer.disconnect()
}

async function receiveByConfluent(brokers, eachMessage) {
  const consumer = confluentOn(brokers).consumer({ kafkaJS: { groupId: 'confluent', fromBeginning: true } })
  await consumer.connect()
  onTestFinished(() => consumer.disconnect())
  await consumer.subscribe({ topic })
  await consumer.run({ eachMessage })
}

async function sendByPlatformatic(bootstrapBrokers, serializers, recordOf) {
  const producer = new Producer({
    clientId: 'shop',
    bootstrapBrokers,
    autocreateTopics: true,
    ...(serializers && { serializers }),
  })
  const batchOf = (value) => ({ messages: [{ topic, partition: 0, ...recordOf(value) }] })
  await sendAll((batch) => producer.send(batch), batchOf)
  await producer.close()
}

async function receiveByPlatformatic(bootstrapBrokers, deserializers, handle) {
  const options = { clientId: 'shipping', groupId: 'platformatic', bootstrapBrokers }
  const consumer = new Consumer({ ...options, ...(deserializers && { deserializers }) })
  onTestFinished(() => consumer.close(true))
  // The mock cluster fails this client's ListOffsets request. Each of its four partitions starts at 0.
  consumer.listOffsets = (_options, done) => done(null, new Map([[topic, Array(4).fill(0n)]]))
  const stream = await consumer.consume({
    topics: [topic],
    mode: 'earliest',
    autocommit: false,
    maxWaitTime: 100,
  })
  let count = 0
  for await (const message of stream) {
    await untilDone(handle, message)
    await message.commit()
    if (++count === VERDICTS.length) break
  }
}

it("Confluent's promise API signs and verifies, and loses no record to an outage or a failed handler", async () => {
  const brokers = await start()
  const { log, world, handle, onAccepted } = group()
  await sendByConfluent(brokers)
  await receiveByConfluent(brokers, handle)
  await eventually(() => expect(log).toEqual(VERDICTS))
  expect(world.events[0].reason).toBe('replay_store_unavailable')
  expect(String(onAccepted.mock.lastCall[0].message.headers.trace)).toBe('a')
})

it("Confluent's callback API signs and verifies", async () => {
  const config = { 'bootstrap.servers': (await start()).join() }
  const producer = new confluent.Producer(config)
  await promisify(producer.connect).call(producer, {})
  await sendAll(
    ({ messages: [{ value, headers }] }) =>
      producer.produce(topic, 0, Buffer.from(value), null, null, null, headers),
    (value) => ({ topic, messages: [{ value, headers: [{ trace: 'a' }] }] }),
  )
  await promisify(producer.flush).call(producer, 20_000)
  await promisify(producer.disconnect).call(producer)

  const consumer = new confluent.KafkaConsumer({ ...config, 'group.id': 'callbacks' })
  await promisify(consumer.connect).call(consumer, {})
  onTestFinished(() => promisify(consumer.disconnect).call(consumer))
  consumer.assign([{ topic, partition: 0, offset: 0 }])
  const { log, handle, onAccepted } = group()
  while (log.length < VERDICTS.length) {
    for (const message of await promisify(consumer.consume).call(consumer, 5))
      await untilDone(handle, message)
  }
  expect(log).toEqual(VERDICTS)
  expect(String(onAccepted.mock.lastCall[0].headers[0].trace)).toBe('a')
})

const bytes = (text) => Buffer.from(text)

it.each([
  ['no serializers', undefined, undefined, (value) => ({ value: bytes(value) })],
  [
    'no serializers, and a header',
    undefined,
    stringDeserializers,
    (value) => ({ value: bytes(value), headers: new Map([[bytes('trace'), bytes('a')]]) }),
  ],
  ['string serializers', stringSerializers, stringDeserializers, (value) => ({ value })],
  [
    'string serializers, and a header',
    stringSerializers,
    undefined,
    (value) => ({ value, headers: { trace: 'a' } }),
  ],
])('Platformatic signs and verifies with %s', async (_name, serializers, deserializers, recordOf) => {
  const brokers = await start()
  const { log, handle, onAccepted } = group()
  await sendByPlatformatic(brokers, serializers, recordOf)
  await receiveByPlatformatic(brokers, deserializers, handle)
  expect(log).toEqual(VERDICTS)
  const names = [...onAccepted.mock.lastCall[0].headers.keys()].map(String)
  expect(names).toEqual(recordOf('').headers ? ['trace', 'epop'] : ['epop'])
})

it("each client verifies the other's records", async () => {
  const [first, second] = [await start(), await start()]
  const [byPlatformatic, byConfluent] = [group(), group()]
  await sendByConfluent(first)
  await sendByPlatformatic(second, stringSerializers, (value) => ({ value }))
  await receiveByConfluent(second, byConfluent.handle)
  await receiveByPlatformatic(first, undefined, byPlatformatic.handle)
  await eventually(() => expect([byPlatformatic.log, byConfluent.log]).toEqual([VERDICTS, VERDICTS]))
})
