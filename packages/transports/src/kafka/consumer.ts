import type { Auth, EnvelopeContext, Reason, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Awaitable } from '@epop/core/internal/util'
import { epopSettings, prepareRule, warnIfCnonceLimitsMaxAge } from '../shared/guard.ts'
import { topicUrn } from '../shared/wire-format.ts'
import { kafkaError } from './errors.ts'
import { envelopeOf } from './headers.ts'
import {
  type ConsumedMessage,
  type KafkaRecord,
  type MessageOf,
  messageOf,
  type ReceivedRecord,
  type RecordPayload,
} from './record-types.ts'

/** The Kafka record, as a rule's functions receive it. */
export interface RecordContext<Message = ReceivedRecord> extends EnvelopeContext {
  topic: string
  message: Message
}

/** The options of `protectRecords`. */
export interface ProtectRecordsOptions<Payload = RecordPayload> {
  /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
  cluster?: string
  rule?: StrictRule<RecordContext<MessageOf<Payload>>>
  /** Handles an accepted record. If it throws, it gets the record again when the consumer retries. */
  onAccepted: (payload: Payload, auth: Auth) => Awaitable<unknown>
  /**
   * Handles a refused record, which the consumer then skips. It is required, so that no record is dropped
   * silently.
   */
  onRefused: (payload: Payload, refusal: { status: number; reason: Reason }) => Awaitable<unknown>
}

type Verdict = { ok: true; auth: Auth } | { ok: false; status: number; reason: Reason }

const NOT_AUTHORIZED = { status: 403, reason: 'not_authorized' } as const

/**
 * Makes a handler that verifies each Kafka record. It is an `eachMessage` for kafkajs and Confluent's client,
 * and also takes the messages of `@platformatic/kafka`. It throws during an outage, so that the record is
 * delivered again. Give each consumer group its own verifier and its own replay prefix.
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
  warnIfCnonceLimitsMaxAge(verifier, rule)
  const { emit, checkNotRevoked } = epopSettings(verifier)
  // For each partition, the result for the record that the application has not finished. A redelivery would
  // look like a replay, but it has the same offset, which a replayed copy cannot have.
  const unfinished = new Map<string, { offset: unknown; envelope: string; result: Verdict }>()

  /** A record can be retried for a long time, and its producer may have been revoked meanwhile. */
  async function unlessRevoked(result: Verdict): Promise<Verdict> {
    try {
      if (result.ok) await checkNotRevoked?.(result.auth)
      return result
    } catch (error) {
      const { reason } = error as { reason: Reason }
      const status = reason === 'token_revoked' ? 401 : 503
      emit?.({ type: 'refused', scheme: 'EPOP', status, reason })
      return { ok: false, status, reason }
    }
  }

  async function verifyOnce(
    partitionKey: string,
    context: RecordContext<MessageOf<Payload> & ConsumedMessage>,
  ): Promise<Verdict> {
    const { offset } = context.message
    const envelope = envelopeOf(context.message)
    const previous = unfinished.get(partitionKey)
    const isRedelivery = previous?.offset === offset && previous.envelope === envelope
    const result = await (isRedelivery
      ? unlessRevoked(previous.result)
      : verifier.verifyEnvelope(envelope, context, rule))
    // A record from before the replay store lost its data can never pass, so a retry would only stall the
    // partition.
    if (!result.ok && result.status === 503 && result.reason !== 'replay_fenced') {
      throw await kafkaError('KafkaJSError', `epop: cannot check records now (${result.reason})`)
    }
    unfinished.set(partitionKey, { offset, envelope, result })
    return result
  }

  return async (payload) => {
    const { topic, partition } = payload
    const message = messageOf(payload)
    if (message.offset === undefined) option.wrong('payload', 'must be one record, with its offset')
    const partitionKey = `${partition}:${topic}`
    const context = { res: urnOf(topic), method: 'Produce', topic, message }
    const result = await verifyOnce(partitionKey, context)

    // `authorize` runs here. If it threw inside the verifier, the envelope would be used up with no result to
    // keep.
    if (!result.ok) {
      await onRefused(payload, { status: result.status, reason: result.reason })
    } else if (authorize && (await authorize(result.auth, context)) !== true) {
      emit?.({ type: 'refused', scheme: 'EPOP', ...NOT_AUTHORIZED, wasAccepted: true })
      await onRefused(payload, { ...NOT_AUTHORIZED })
    } else {
      await onAccepted(payload, result.auth)
    }
    unfinished.delete(partitionKey)
  }
}
