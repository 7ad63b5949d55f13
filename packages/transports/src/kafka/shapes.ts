// Records as the Kafka clients shape them. The types are ours, so that none of those need be installed.

type HeaderObject = Record<string, Buffer | string | (Buffer | string)[] | undefined>

/** A record to send, as kafkajs and Confluent's client take it. */
export interface OutgoingRecord {
  key?: Buffer | string | null
  value: Buffer | string | null
  partition?: number
  headers?: HeaderObject
  timestamp?: string
}

interface TopicRecords {
  topic: string
  messages: OutgoingRecord[]
}

/** A batch with deserialized values, or one whose records name their own topics, as for `@platformatic/kafka`. */
type OtherBatch = { topic: string; messages: { value: unknown }[] } | { messages: { topic: string }[] }

/** Copies what a producer would send, with an envelope in each record's `epop` header. */
export interface SignRecords {
  <Batch extends TopicRecords>(batch: Batch): Promise<TopicRecords & Omit<Batch, 'messages'>>
  <Batch extends OtherBatch>(batch: Batch): Promise<Batch>
  // Repeated, since `Parameters`, `ReturnType` and `batches.map(sign)` see the last signature only.
  <Batch extends TopicRecords>(batch: Batch): Promise<TopicRecords & Omit<Batch, 'messages'>>
}

/** A received record, as kafkajs and Confluent's client give it. */
export type ReceivedRecord = {
  key: Buffer | null
  value: Buffer | null
  timestamp: string
  attributes: number
  offset: string
} & ({ size: number; headers?: never } | { size?: never; headers: HeaderObject })

/** What `eachMessage` receives from kafkajs and from Confluent's client. */
export interface RecordPayload {
  topic: string
  partition: number
  message: ReceivedRecord
  heartbeat(): Promise<void>
  pause(): () => void
}

/** What we read of any client's received record. */
export interface Stored {
  offset: string | number | bigint
  headers?: object | undefined
  headerEntries?: readonly (readonly [unknown, unknown])[]
}

/** A received record with its place: an `eachMessage` payload, or a message that names its own topic. */
export type KafkaRecord = { topic: string; partition: number } & ({ message: Stored } | Stored)

/** The record in a payload. */
export type MessageOf<Payload> = Payload extends { message: infer Message } ? Message : Payload

export function messageOf<Payload extends KafkaRecord>(payload: Payload): MessageOf<Payload> & Stored {
  return ('message' in payload ? payload.message : payload) as MessageOf<Payload> & Stored
}
