import type { Auth, EnvelopeContext, Reason, StrictRule, Verifier } from '@epop/core'
import { type Awaitable, option } from '@epop/core/internal'
import kafkajs, { type EachMessageHandler, type EachMessagePayload, type KafkaMessage } from 'kafkajs'
import { ENVELOPE_FIELD, envelopeIn } from '../shared/envelope.ts'
import { prepareRule } from '../shared/rule.ts'
import { topicUrn } from '../shared/topic-urn.ts'

/** What a rule's functions receive. */
export interface RecordContext extends EnvelopeContext {
  topic: string
  message: KafkaMessage
}

/** What records must satisfy, and where they go. */
export interface ProtectRecordsOptions {
  /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
  cluster?: string
  rule?: StrictRule<RecordContext>
  /** Handles an accepted record. If it throws, it gets the record again when kafkajs retries. */
  onAccepted: (payload: EachMessagePayload, auth: Auth) => Awaitable<unknown>
  /** Handles a refused record, which the consumer then moves past. Required, so that none vanishes. */
  onRefused: (payload: EachMessagePayload, refusal: { status: number; reason: Reason }) => Awaitable<unknown>
}

/**
 * Makes an `eachMessage` that verifies each record. An outage is thrown, so that kafkajs brings the
 * record again. Give each consumer group a verifier, and a replay prefix, of its own.
 *
 * @example
 * await consumer.run({ eachMessage: protectRecords(verifier, { onAccepted: ship, onRefused: deadLetter }) })
 */
export function protectRecords(verifier: Verifier, options: ProtectRecordsOptions): EachMessageHandler {
  option.members(options, 'options', ['cluster', 'rule', 'onAccepted', 'onRefused'])
  const { onAccepted, onRefused } = options
  for (const name of ['onAccepted', 'onRefused'] as const) {
    if (typeof options[name] !== 'function') option.wrong(name, 'must be a function')
  }
  const urnOf = topicUrn('kafka', 'cluster', options.cluster)
  const rule = prepareRule(verifier, options.rule)
  // For each partition, the accepted record that `onAccepted` has yet to finish. Its retry would look
  // like a replay, but has the same offset, which no copy can have.
  const unfinished = new Map<string, { offset: string; envelope: string; auth: Auth }>()

  return async (payload) => {
    const { topic, partition, message } = payload
    const { offset } = message
    const envelope = envelopeIn(message.headers?.[ENVELOPE_FIELD])
    const place = `${partition}:${topic}`

    let record = unfinished.get(place)
    if (record?.offset !== offset || record.envelope !== envelope) {
      const context = { res: urnOf(topic), method: 'Produce', topic, message }
      const result = await verifier.verifyEnvelope(envelope, context, rule)
      if (!result.ok) {
        const { status, reason } = result
        if (status === 503) throw new kafkajs.KafkaJSError(`epop: cannot check records now (${reason})`)
        await onRefused(payload, { status, reason })
        return
      }
      record = { offset, envelope, auth: result.auth }
      unfinished.set(place, record)
    }
    await onAccepted(payload, record.auth)
    unfinished.delete(place)
  }
}
