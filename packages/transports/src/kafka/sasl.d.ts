import { type SaslClientOptions } from '../sasl/client.ts';
import { type WithCredentials } from '../shared/signer.ts';
/** The options of `kafkaSasl`. The host and port come from each broker's connection. */
export type KafkaSaslOptions = Omit<SaslClientOptions, 'host' | 'port'>;
interface Mechanism {
    mechanism: string;
    authenticationProvider(broker: Broker): {
        authenticate(): Promise<void>;
    };
}
interface Broker {
    host: string;
    port: number;
    saslAuthenticate<Parsed>(exchange: {
        request: {
            encode(): Buffer;
        };
        response: {
            decode(raw: Buffer): Promise<Buffer>;
            parse(raw: Buffer): Parsed;
        };
    }): Promise<Parsed | void>;
}
/**
 * Makes the `sasl` setting for kafkajs, which logs in to each broker with OAUTHEPOP and a fresh envelope.
 *
 * @example
 * new Kafka({ brokers, ssl: true, sasl: kafkaSasl({ credentials, res: 'urn:kafka:cluster' }) })
 */
export declare function kafkaSasl(options: KafkaSaslOptions | WithCredentials<KafkaSaslOptions>): Mechanism;
export {};
