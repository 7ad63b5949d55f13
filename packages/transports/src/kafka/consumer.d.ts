import type { Auth, EnvelopeContext, Reason, StrictRule, Verifier } from '@epop/core';
import type { Awaitable } from '@epop/core/internal/util';
import { type KafkaRecord, type MessageOf, type ReceivedRecord, type RecordPayload } from './record-types.ts';
/** The Kafka record, as a rule's functions receive it. */
export interface RecordContext<Message = ReceivedRecord> extends EnvelopeContext {
    topic: string;
    message: Message;
}
/** The options of `protectRecords`. */
export interface ProtectRecordsOptions<Payload = RecordPayload> {
    /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
    cluster?: string;
    rule?: StrictRule<RecordContext<MessageOf<Payload>>>;
    /** Handles an accepted record. If it throws, it gets the record again when the consumer retries. */
    onAccepted: (payload: Payload, auth: Auth) => Awaitable<unknown>;
    /**
     * Handles a refused record, which the consumer then skips. It is required, so that no record is dropped
     * silently.
     */
    onRefused: (payload: Payload, refusal: {
        status: number;
        reason: Reason;
    }) => Awaitable<unknown>;
}
/**
 * Makes a handler that verifies each Kafka record. It is an `eachMessage` for kafkajs and Confluent's client,
 * and also takes the messages of `@platformatic/kafka`. It throws during an outage, so that the record is
 * delivered again. Give each consumer group its own verifier and its own replay prefix.
 *
 * @example
 * await consumer.run({ eachMessage: protectRecords(verifier, { onAccepted: ship, onRefused: deadLetter }) })
 */
export declare function protectRecords<Payload extends KafkaRecord = RecordPayload>(verifier: Verifier, options: ProtectRecordsOptions<Payload>): (payload: Payload) => Promise<void>;
