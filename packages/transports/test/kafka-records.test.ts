import { createHash } from 'node:crypto'
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import { afterAll, beforeAll, describe, expect, it, vi } from 'vitest'
import { connectKafka } from './support/kafka.ts'
import { hasKcat, startMockKafka } from './support/programs.ts'
import { createWorld, eventually, signer } from './support/world.ts'

const batchOf = (value, headers?) => ({ topic: 'orders', messages: [{ value, headers, partition: 0 }] })

/** A consumer group's handler. `log` has each record's value with its verdict. */
function group({ verifier } = createWorld(), options = {}) {
  const log = []
  const onAccepted = vi.fn(({ message }) => log.push(`${message.value} accepted`))
  const onRefused = ({ message }, { reason }) => log.push(`${message.value} ${reason}`)
  return { log, onAccepted, eachMessage: protectRecords(verifier, { onAccepted, onRefused, ...options }) }
}

describe.skipIf(!hasKcat)("on librdkafka's mock cluster", () => {
  const world = createWorld()
  const shipping = group(world)
  const billing = group()
  let cluster
  let kafka
  let sign
  beforeAll(async () => {
    cluster = await startMockKafka()
    kafka = await connectKafka(cluster)
    sign = recordSigner(await signer())
    await Promise.all([
      kafka.consume('shipping', shipping.eachMessage),
      kafka.consume('billing', billing.eachMessage),
    ])
  })
  afterAll(async () => {
    await kafka?.stop()
    await cluster?.stop()
  })

  it('signs each record as Table 2 says, for every group that has its own replay store', async () => {
    const batch = {
      topic: 'orders',
      messages: [...batchOf('tea', { trace: 'a' }).messages, ...batchOf('jam').messages],
    }
    await kafka.producer.send(await sign(batch))
    expect(batch.messages[0].headers).toEqual({ trace: 'a' })
    for (const { log } of [shipping, billing]) {
      await eventually(() => expect(log).toEqual(['tea accepted', 'jam accepted']))
    }
    const [{ message }, auth] = shipping.onAccepted.mock.calls[0]
    expect(String(message.headers.trace)).toBe('a')
    expect(auth.proof.rctx).toEqual({ res: 'urn:kafka:cluster:orders', method: 'Produce' })
  })

  it('loses no record to an outage', async () => {
    world.isDown = true
    await kafka.producer.send(await sign(batchOf('rice')))
    await eventually(() => expect(world.lastReason()).toBe('replay_store_unavailable'))
    world.isDown = false
    await eventually(() =>
      expect(shipping.log.filter((line) => line.startsWith('rice'))).toEqual(['rice accepted']),
    )
  })

  it('brings a record back to a handler that threw, and refuses its copy', async () => {
    shipping.onAccepted.mockRejectedValueOnce(new Error('no database'))
    const signed = await sign(batchOf('salt'))
    await kafka.producer.send({ ...signed, messages: [...signed.messages, ...signed.messages] })
    await eventually(() => expect(shipping.log.slice(-2)).toEqual(['salt accepted', 'salt replayed']))
  })
})

async function delivery(value, options = {}) {
  const { messages } = await recordSigner({ ...(await signer()), ...options })(batchOf(value))
  return { topic: 'orders', partition: 0, message: { ...messages[0], offset: '5' } }
}

it('takes only the same envelope at the same place for a retry, and only until it is done', async () => {
  const { log, onAccepted, eachMessage } = group()
  const payload = await delivery('tea')
  onAccepted.mockRejectedValueOnce(new Error('no database'))
  await expect(eachMessage(payload)).rejects.toThrow('no database')
  await eachMessage({ ...payload, partition: 1 })
  await eachMessage({ ...payload, topic: 'refunds' })
  await eachMessage(payload)
  await eachMessage(payload)
  for (const change of [{ offset: '6' }, { headers: undefined }]) {
    const failed = await delivery('tea')
    onAccepted.mockRejectedValueOnce(new Error('no database'))
    await expect(eachMessage(failed)).rejects.toThrow('no database')
    await eachMessage({ ...failed, message: { ...failed.message, ...change } })
  }
  const verdicts = ['replayed', 'res_mismatch', 'accepted', 'replayed', 'replayed', 'proof_missing']
  expect(log).toEqual(verdicts.map((verdict) => `tea ${verdict}`))
})

it.each([
  [true, 'tea accepted', undefined],
  ['yes', 'tea not_authorized', 'not_authorized'],
])('asks authorize again after it threw, and takes %j as its answer', async (answer, line, reason) => {
  const world = createWorld()
  const authorize = vi.fn(() => answer).mockRejectedValueOnce(new Error('no database'))
  const { log, eachMessage } = group(world, { rule: { authorize } })
  const payload = await delivery('tea')
  await expect(eachMessage(payload)).rejects.toThrow('no database')
  await eachMessage(payload)
  expect([log, world.lastReason()]).toEqual([[line], reason])
  expect(authorize.mock.lastCall).toMatchObject([{ clientId: 'test-client' }, { message: payload.message }])
})

it('keeps the reason for a refusal when onRefused has to be retried', async () => {
  const onRefused = vi.fn().mockRejectedValueOnce(new Error('no dead-letter topic'))
  const { eachMessage } = group(undefined, { rule: { scope: 'other' }, onRefused })
  const payload = await delivery('tea')
  await expect(eachMessage(payload)).rejects.toThrow('no dead-letter topic')
  await eachMessage(payload)
  expect(onRefused.mock.lastCall[1]).toEqual({ status: 403, reason: 'insufficient_scope' })
})

it('lets a lagging consumer in only with a longer maxAge', async () => {
  const payload = await delivery('tea', { now: () => Date.now() - 600_000 })
  const groups = [group(), group(createWorld({ maxAge: 900 }))]
  for (const { eachMessage } of groups) await eachMessage(payload)
  expect(groups.flatMap(({ log }) => log)).toEqual(['tea proof_stale', 'tea accepted'])
})

it('binds a record to its cluster and, through an id, to its value', async () => {
  const digest = ({ value }) => createHash('sha256').update(value).digest('base64url')
  const payload = await delivery('tea', { cluster: 'eu', id: digest })
  const { log, eachMessage } = group(undefined, {
    cluster: 'eu',
    rule: { rctx: { id: ({ message }) => digest(message) } },
  })
  await eachMessage({ ...payload, message: { ...payload.message, value: 'gold' } })
  await eachMessage(await delivery('jam', { cluster: 'us', id: digest }))
  await eachMessage(payload)
  expect(log).toEqual(['gold id_mismatch', 'jam res_mismatch', 'tea accepted'])
})
