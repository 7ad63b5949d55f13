import { type SignerOptions, type WithCredentials } from '../shared/signer.ts';
/** The options of `connectSigned`. */
export interface ConnectOptions extends SignerOptions {
    /** The broker's URI, as the broker has it configured. */
    res: string;
}
interface MqttClient {
    options: {
        manualConnect?: boolean;
        username?: string;
        password?: unknown;
    };
    disconnecting: boolean;
    connect(): unknown;
    on(event: 'end', listener: () => void): unknown;
    emit(event: 'error', error: Error): unknown;
}
/**
 * Connects an mqtt.js client with an envelope as its password, and with a fresh one at each reconnect.
 * It resolves as the first attempt starts; the client's `connect` and `error` events tell the outcome.
 *
 * @example
 * const client = mqtt.connect(url, { manualConnect: true })
 * await connectSigned(client, { credentials: session.credentials, res: url })
 */
export declare function connectSigned(client: MqttClient, options: ConnectOptions | WithCredentials<ConnectOptions>): Promise<void>;
export {};
