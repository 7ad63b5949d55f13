// The other clients' shapes, with no kafkajs to be had. test/interop/kafka runs the clients themselves.
import { protectRecords, recordSigner } from '@epop/transports/kafka'
import { expect, it, vi } from 'vitest'
import { createWorld, signer } from './support/world.ts'

vi.mock('kafkajs', () => {
  throw new Error('not installed')
})

const keys = await signer()
const topic = 'orders'
const bytes = (text) => Buffer.from(text)
const signed = async (record, options = {}) =>
  (await recordSigner({ ...keys, ...options })({ messages: [{ topic, ...record }] })).messages[0]

async function verdictOn(record, { verifier } = createWorld()) {
  let verdict = 'accepted'
  const onRefused = (_record, { reason }) => (verdict = reason)
  await protectRecords(verifier, { onAccepted() {}, onRefused })({
    topic,
    partition: 0,
    offset: 5n,
    ...record,
  })
  return verdict
}

it.each([
  [{ value: 'tea' }, undefined, [false, false]],
  [{ value: { item: 'tea' } }, undefined, [false, false]],
  [{ value: bytes('tea') }, undefined, [true, true]],
  [{ key: bytes('a'), value: null }, undefined, [true, true]],
  [{ key: 'a', value: bytes('tea') }, undefined, [false, false]],
  [{ value: bytes('tea'), headers: { trace: 'a' } }, undefined, [false, false]],
  [{ value: 'tea', headers: { trace: bytes('a') } }, undefined, [false, true]],
  [{ value: 'tea', headers: new Map([[bytes('epop'), bytes('old')]]) }, undefined, [true, true]],
  [{ value: 'tea' }, 'buffer', [true, true]],
  [{ value: bytes('tea') }, 'string', [false, false]],
])(
  'gives a record with its own topic a header that its serializers take (%#)',
  async (record, headerType, areBytes) => {
    const message = await signed(record, { headerType })
    expect([...message.headers].at(-1).map(Buffer.isBuffer)).toEqual(areBytes)
    expect(await verdictOn(message)).toBe('accepted')
  },
)

it("signs each record for its own topic, or for the batch's if that has one", async () => {
  const sign = recordSigner(keys)
  const { messages } = await sign({ messages: [{ topic }, { topic: 'refunds' }] })
  expect(await verdictOn(messages[0])).toBe('accepted')
  expect(await verdictOn({ ...messages[1], topic })).toBe('res_mismatch')
  const [{ headers }] = (await sign({ topic, messages: [{ topic: 'refunds', value: 'tea' }] })).messages
  expect(await verdictOn({ headers })).toBe('accepted')
})

it('takes no envelope from a record that has two', async () => {
  const epop = (await signed({ value: 'tea' })).headers.get('epop')
  const entry = [bytes('epop'), bytes(epop)]
  for (const record of [
    { headers: { epop: [epop, epop] } },
    { headers: [{ epop }, { epop }] },
    { headers: new Map([entry, [bytes('epop'), bytes(epop)]]) },
    { headers: new Map([entry]), headerEntries: [entry, entry] },
  ]) {
    expect(await verdictOn(record)).toBe('proof_missing')
  }
  expect(await verdictOn({ headers: [{ trace: 'a' }, { epop }] })).toBe('accepted')
})

it('throws an outage that is marked as worth a retry', async () => {
  const world = Object.assign(createWorld(), { isDown: true })
  await expect(verdictOn(await signed({ value: 'tea' }), world)).rejects.toMatchObject({
    constructor: Error,
    message: 'epop: cannot check records now (replay_store_unavailable)',
    retriable: true,
  })
})
