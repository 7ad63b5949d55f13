import type { Auth, EnvelopeContext, Reason, Result, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { warnOfLateCnonce } from '../shared/late-cnonce.ts'
import { epopSettings, prepareRule } from '../shared/rule.ts'
import { topicUrn } from '../shared/topic-urn.ts'
import { kafkaError } from './errors.ts'
import { envelopeOf } from './headers.ts'
import {
  type KafkaRecord,
  type MessageOf,
  messageOf,
  type ReceivedRecord,
  type RecordPayload,
  type Stored,
} from './shapes.ts'

/** What a rule's functions receive. */
export interface RecordContext<Message = ReceivedRecord> extends EnvelopeContext {
  topic: string
  message: Message
}

/** What records must satisfy, and where they go. */
export interface ProtectRecordsOptions<Payload = RecordPayload> {
  /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
  cluster?: string
  rule?: StrictRule<RecordContext<MessageOf<Payload>>>
  /** Handles an accepted record. If it throws, it gets the record again when the consumer retries. */
  onAccepted: (payload: Payload, auth: Auth) => Awaitable<unknown>
  /** Handles a refused record, which the consumer then moves past. Required, so that none vanishes. */
  onRefused: (payload: Payload, refusal: { status: number; reason: Reason }) => Awaitable<unknown>
}

const NOT_AUTHORIZED = { status: 403, reason: 'not_authorized' } as const

/**
 * Makes a handler that verifies each Kafka record. It is an `eachMessage` for kafkajs and Confluent's
 * client, and takes the messages of `@platformatic/kafka` too. An outage is thrown, so that the record
 * can be brought again. Give each consumer group a verifier, and a replay prefix, of its own.
 *
 * @example
 * await consumer.run({ eachMessage: protectRecords(verifier, { onAccepted: ship, onRefused: deadLetter }) })
 */
export function protectRecords<Payload extends KafkaRecord = RecordPayload>(
  verifier: Verifier,
  options: ProtectRecordsOptions<Payload>,
): (payload: Payload) => Promise<void> {
  options = option.copy(options, 'options', ['cluster', 'rule', 'onAccepted', 'onRefused'])
  const { onAccepted, onRefused } = options
  for (const name of ['onAccepted', 'onRefused'] as const) {
    if (typeof options[name] !== 'function') option.wrong(name, 'must be a function')
  }
  const urnOf = topicUrn('kafka', 'cluster', options.cluster)
  const { authorize, ...rest } = prepareRule(verifier, options.rule)
  const rule = verifier.prepare(rest)
  warnOfLateCnonce(verifier, rule)
  const { emit } = epopSettings(verifier)
  // For each partition, the verdict on the record that the application has yet to finish. Its retry
  // would look like a replay, but has the same offset, which no copy can have.
  const unfinished = new Map<string, { offset: unknown; envelope: string; result: Result }>()

  async function verifyOnce(
    place: string,
    context: RecordContext<MessageOf<Payload> & Stored>,
  ): Promise<Result> {
    const { offset } = context.message
    const envelope = envelopeOf(context.message)
    const known = unfinished.get(place)
    if (known?.offset === offset && known.envelope === envelope) return known.result

    const result = await verifier.verifyEnvelope(envelope, context, rule)
    // A record from before the store's fence can never pass, so a retry would only stall the partition.
    if (!result.ok && result.status === 503 && result.reason !== 'replay_fenced') {
      throw await kafkaError('KafkaJSError', `epop: cannot check records now (${result.reason})`)
    }
    unfinished.set(place, { offset, envelope, result })
    return result
  }

  return async (payload) => {
    const { topic, partition } = payload
    const message = messageOf(payload)
    if (message.offset === undefined) option.wrong('payload', 'must be one record, with its offset')
    const place = `${partition}:${topic}`
    const context = { res: urnOf(topic), method: 'Produce', topic, message }
    const result = await verifyOnce(place, context)

    // `authorize` runs here: if it threw inside the verifier, the envelope would be spent with no verdict.
    if (!result.ok) {
      await onRefused(payload, { status: result.status, reason: result.reason })
    } else if (authorize && (await authorize(result.auth, context)) !== true) {
      emit?.({ type: 'refused', scheme: 'EPOP', ...NOT_AUTHORIZED })
      await onRefused(payload, { ...NOT_AUTHORIZED })
    } else {
      await onAccepted(payload, result.auth)
    }
    unfinished.delete(place)
  }
}
