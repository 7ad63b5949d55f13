import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import type { Message, TopicMessages } from 'kafkajs'
import { ENVELOPE_FIELD } from '../shared/envelope.ts'
import { envelopeSigner, type SignerOptions } from '../shared/signer.ts'
import { topicUrn } from '../shared/topic-urn.ts'

/** Who produces, and to which cluster. */
export interface RecordSignerOptions extends SignerOptions {
  /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
  cluster?: string
  /** Gives a record's `rctx.id`, such as a digest of its value. */
  id?: (message: Message) => Awaitable<string>
}

/**
 * Makes a function that copies what you would send, with an envelope in each record's `epop` header.
 *
 * @example
 * const sign = recordSigner({ keyPair, accessToken })
 * await producer.send(await sign({ topic: 'orders', messages: [{ value: 'tea' }] }))
 */
export function recordSigner(
  options: RecordSignerOptions,
): <Batch extends TopicMessages>(batch: Batch) => Promise<TopicMessages & Omit<Batch, 'messages'>> {
  const sign = envelopeSigner(options, ['cluster', 'id'])
  const urnOf = topicUrn('kafka', 'cluster', options.cluster)
  const idOf = option.callback(options.id, 'id')

  return async (batch) => {
    const res = urnOf(option.text(batch.topic, 'topic'))
    const withEnvelope = async (message: Message): Promise<Message> => {
      const envelope = await sign({ res, method: 'Produce', id: await idOf?.(message) })
      return { ...message, headers: { ...message.headers, [ENVELOPE_FIELD]: envelope } }
    }
    return { ...batch, messages: await Promise.all(batch.messages.map(withEnvelope)) }
  }
}
