import type { Awaitable } from '@epop/core/internal/util';
import { type SignerOptions, type WithCredentials } from '../shared/signer.ts';
import { type HeaderType } from './headers.ts';
import type { OutgoingRecord, SignRecords } from './record-types.ts';
/** The options of `recordSigner`. */
export interface RecordSignerOptions<Message = OutgoingRecord> extends SignerOptions {
    /** The cluster's name in `urn:kafka:<cluster>:<topic>`. Default: `cluster`. */
    cluster?: string;
    /** Returns a record's `rctx.id`, such as a digest of its value. */
    id?: (message: Message) => Awaitable<string>;
    /** The type that the header serializers of `@platformatic/kafka` take. Default: inferred from each record. */
    headerType?: HeaderType;
}
/**
 * Makes a function that returns a copy of a batch, with an envelope in each record's `epop` header. It takes
 * the batches of kafkajs, `@confluentinc/kafka-javascript` and `@platformatic/kafka`.
 *
 * @example
 * const sign = recordSigner({ credentials: session.credentials })
 * await producer.send(await sign({ topic: 'orders', messages: [{ value: 'tea' }] }))
 */
export declare function recordSigner<Message = OutgoingRecord>(options: RecordSignerOptions<Message> | WithCredentials<RecordSignerOptions<Message>>): SignRecords;
