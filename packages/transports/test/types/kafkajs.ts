// The helpers, whose types name no Kafka client, fit kafkajs's.
import type { Verifier } from '@epop/core'
import {
  kafkaSasl,
  type ProtectRecordsOptions,
  protectRecords,
  type RecordContext,
  type RecordSignerOptions,
  recordSigner,
  type SignerOptions,
} from '@epop/transports/kafka'
import type * as kafkajs from 'kafkajs'

declare const verifier: Verifier
declare const keys: SignerOptions
declare const producer: kafkajs.Producer
declare const consumer: kafkajs.Consumer
declare const batches: kafkajs.TopicMessages[]
declare const digest: (message: kafkajs.Message) => string
declare const ship: (payload: kafkajs.EachMessagePayload) => void

const signing: RecordSignerOptions = { ...keys, id: digest }
const sign = recordSigner(signing)
await producer.send(await sign({ topic: 'orders', messages: [{ value: 'tea' }], acks: -1 }))
await producer.sendBatch({ topicMessages: await Promise.all(batches.map(sign)) })
recordSigner({ ...keys, id: ({ key }) => String(key?.length) })

const options: ProtectRecordsOptions = { onAccepted: ship, onRefused: ({ heartbeat }) => heartbeat() }
export const handler: kafkajs.EachMessageHandler = protectRecords(verifier, options)
await consumer.run({
  eachMessage: protectRecords(verifier, {
    rule: {
      rctx: { id: ({ message }) => digest(message) },
      authorize: (_auth, { topic }: RecordContext) => topic !== '',
    },
    onAccepted: (payload) => ship(payload),
    onRefused: ({ message }) => message.headers?.trace,
  }),
})
export const messageOf = ({ message }: RecordContext): kafkajs.KafkaMessage => message
export const sasl: kafkajs.Mechanism = kafkaSasl({ ...keys, res: 'urn:kafka:eu' })

// @ts-expect-error: a key without its token
recordSigner({ keyPair: keys.keyPair })
// @ts-expect-error: both ways at once
recordSigner({ ...keys, credentials: () => ({ keyPair: keys.keyPair, accessToken: 't' }) })
