import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { envelopeSigner, type SignerOptions, type WithCredentials } from '../shared/signer.ts'
import { topicUrn } from '../shared/wire-format.ts'
import { type HeaderType, headerMapWith, headersWith } from './headers.ts'
import type { OutgoingRecord, SignRecords } from './record-types.ts'

/** The options of `recordSigner`. */
export interface RecordSignerOptions<Message = OutgoingRecord> extends SignerOptions {
  /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
  cluster?: string
  /** Returns a record's `rctx.id`, such as a digest of its value. */
  id?: (message: Message) => Awaitable<string>
  /** The type that the header serializers of `@platformatic/kafka` take. Default: inferred from each record. */
  headerType?: HeaderType
}

type AnyRecord = { topic?: string; value?: unknown; headers?: unknown }

/**
 * Makes a function that returns a copy of a batch, with an envelope in each record's `epop` header. It takes
 * the batches of kafkajs, `@confluentinc/kafka-javascript` and `@platformatic/kafka`.
 *
 * @example
 * const sign = recordSigner({ credentials: session.credentials })
 * await producer.send(await sign({ topic: 'orders', messages: [{ value: 'tea' }] }))
 */
export function recordSigner<Message = OutgoingRecord>(
  options: RecordSignerOptions<Message> | WithCredentials<RecordSignerOptions<Message>>,
): SignRecords {
  const sign = envelopeSigner(options, ['cluster', 'id', 'headerType'])
  const urnOf = topicUrn('kafka', 'cluster', options.cluster)
  const idOf = option.callback(options.id, 'id')?.bind(options)
  const { headerType } = options
  if (headerType !== undefined) option.oneOf(headerType, 'headerType', ['string', 'buffer'])

  async function signRecord(message: AnyRecord, batchTopic: string | undefined): Promise<AnyRecord> {
    const res = urnOf(option.text(batchTopic ?? message.topic, 'topic'))
    const envelope = await sign({ res, method: 'Produce', id: await idOf?.(message as Message) })
    const isMap = batchTopic === undefined || message.headers instanceof Map
    const headers = isMap ? headerMapWith(envelope, message, headerType) : headersWith(envelope, message)
    return { ...message, headers }
  }

  async function signRecords(batch: { topic?: string; messages: AnyRecord[] }): Promise<object> {
    if (!Array.isArray(batch?.messages)) option.wrong('messages', 'must be a list of records')
    const messages = await Promise.all(batch.messages.map((message) => signRecord(message, batch.topic)))
    return { ...batch, messages }
  }
  return signRecords as SignRecords
}
