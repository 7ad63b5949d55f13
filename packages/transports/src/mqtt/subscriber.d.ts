import type { EnvelopeContext, Result, StrictRule, Verifier } from '@epop/core';
/** The MQTT message, as a rule's functions receive it. */
export interface PublishContext extends EnvelopeContext {
    topic: string;
    payload: Buffer;
}
/** The options of `publishVerifier`. */
export interface PublishVerifierOptions {
    /** The broker's name in `urn:mqtt:<broker>:<topic>`. Default: `broker`. */
    broker?: string;
    rule?: StrictRule<PublishContext>;
}
interface PublishPacket {
    properties?: {
        userProperties?: Record<string, string | string[]>;
    };
}
/**
 * Makes a function that verifies the envelope in an MQTT 5 message, from the arguments of mqtt.js's `message`
 * event. Results come in the order of the calls. Give each subscriber, or each shared subscription, its own
 * verifier and replay prefix.
 *
 * @example
 * const verify = publishVerifier(verifier, { rule: { scope: 'sensors:write' } })
 * client.on('message', async (topic, payload, packet) => {
 *   if ((await verify(topic, payload, packet)).ok) store(topic, payload)
 * })
 */
export declare function publishVerifier(verifier: Verifier, options?: PublishVerifierOptions): (topic: string, payload: Buffer, packet: PublishPacket) => Promise<Result>;
export {};
