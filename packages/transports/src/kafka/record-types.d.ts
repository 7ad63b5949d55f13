type HeaderObject = Record<string, Buffer | string | (Buffer | string)[] | undefined>;
/** A record to send, as kafkajs and Confluent's client take it. */
export interface OutgoingRecord {
    key?: Buffer | string | null;
    value: Buffer | string | null;
    partition?: number;
    headers?: HeaderObject;
    timestamp?: string;
}
interface TopicRecords {
    topic: string;
    messages: OutgoingRecord[];
}
/** A batch with deserialized values, or one whose records name their own topics, as for `@platformatic/kafka`. */
type OtherBatch = {
    topic: string;
    messages: {
        value: unknown;
    }[];
} | {
    messages: {
        topic: string;
    }[];
};
/** Returns a copy of a batch, with an envelope in each record's `epop` header. */
export interface SignRecords {
    <Batch extends TopicRecords>(batch: Batch): Promise<TopicRecords & Omit<Batch, 'messages'>>;
    <Batch extends OtherBatch>(batch: Batch): Promise<Batch>;
    <Batch extends TopicRecords>(batch: Batch): Promise<TopicRecords & Omit<Batch, 'messages'>>;
}
/** A received record, as kafkajs and Confluent's client give it. */
export type ReceivedRecord = {
    key: Buffer | null;
    value: Buffer | null;
    timestamp: string;
    attributes: number;
    offset: string;
} & ({
    size: number;
    headers?: never;
} | {
    size?: never;
    headers: HeaderObject;
});
/** What `eachMessage` receives from kafkajs and from Confluent's client. */
export interface RecordPayload {
    topic: string;
    partition: number;
    message: ReceivedRecord;
    heartbeat(): Promise<void>;
    pause(): () => void;
}
/** The members that `protectRecords` reads from a received record of any client. */
export interface ConsumedMessage {
    offset: string | number | bigint;
    headers?: object | undefined;
    headerEntries?: readonly (readonly [unknown, unknown])[];
}
/**
 * A received record with its topic and partition: an `eachMessage` payload, or a message that has both
 * itself.
 */
export type KafkaRecord = {
    topic: string;
    partition: number;
} & ({
    message: ConsumedMessage;
} | ConsumedMessage);
/** The record in a payload. */
export type MessageOf<Payload> = Payload extends {
    message: infer Message;
} ? Message : Payload;
export declare function messageOf<Payload extends KafkaRecord>(payload: Payload): MessageOf<Payload> & ConsumedMessage;
export {};
