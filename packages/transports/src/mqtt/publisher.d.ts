import type { Awaitable } from '@epop/core/internal/util';
import { type SignerOptions, type WithCredentials } from '../shared/signer.ts';
/** The options of `signedPublisher`. */
export interface PublisherOptions extends SignerOptions {
    /** The broker's name in `urn:mqtt:<broker>:<topic>`. Default: `broker`. */
    broker?: string;
    /** Returns a message's `rctx.id`, such as a digest of its payload. */
    id?: (payload: string | Buffer) => Awaitable<string>;
}
interface PublishOptions {
    properties?: {
        userProperties?: Record<string, string | string[]>;
    };
}
interface MqttClient<Options, Ack> {
    options: {
        protocolVersion?: number;
    };
    publishAsync(topic: string, payload: string | Buffer, options?: Options): Promise<Ack>;
}
/**
 * Makes a `publishAsync` for an MQTT 5 client of mqtt.js, which puts an envelope into each message's
 * `epop` user property. Messages leave in the order of the calls.
 *
 * @example
 * const publish = signedPublisher(client, { credentials: session.credentials })
 * await publish('sensors/temperature', '21.5', { qos: 1 })
 */
export declare function signedPublisher<Options extends PublishOptions, Ack>(client: MqttClient<Options, Ack>, options: PublisherOptions | WithCredentials<PublisherOptions>): (topic: string, payload: string | Buffer, options?: Options) => Promise<Ack>;
export {};
