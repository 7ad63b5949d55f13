export type { SignerOptions, WithCredentials } from '../shared/signer.ts';
export { type ProtectRecordsOptions, protectRecords, type RecordContext } from './consumer.ts';
export { type RecordSignerOptions, recordSigner } from './producer.ts';
export type { KafkaRecord, OutgoingRecord, RecordPayload, SignRecords } from './record-types.ts';
export { type KafkaSaslOptions, kafkaSasl } from './sasl.ts';
