import type { Auth, EnvelopeContext, StrictRule, Verifier } from '@epop/core';
import type { Awaitable } from '@epop/core/internal/util';
import { type Topics } from './topics.ts';
/** The MQTT connection, as a rule's functions receive it. The client's id and user name are not signed. */
export interface ConnectContext extends EnvelopeContext {
    clientId: string;
    username: string | undefined;
}
/** The options of `aedesHooks`. */
export interface AedesHooksOptions {
    /** This broker's URI, such as `mqtts://broker.example.com`. Envelopes must name it. */
    res: string;
    rule?: StrictRule<ConnectContext>;
    /**
     * Returns the topics that a caller may use. Default: its scopes `mqtt:publish:<filter>` and
     * `mqtt:subscribe:<filter>`.
     */
    topics?: (auth: Auth) => Awaitable<Topics>;
    /**
     * Receives errors from `topics` or the rule's `authorize`. The connection is then refused. Default:
     * `console.error`.
     */
    onError?: (error: unknown) => void;
}
interface Client {
    id: string;
    closed: boolean;
    conn: {
        once(event: 'close', listener: () => void): unknown;
    };
    close(): void;
}
type Addressed = {
    topic: string;
};
type Verdict = (error: (Error & {
    returnCode: number;
}) | null, isAccepted: boolean) => void;
/** Options for `Aedes.createBroker`. If you wrap a hook, call ours from it. */
export interface AedesHooks {
    preConnect(client: Client, packet: {
        will?: Addressed;
    }, done: Verdict): void;
    authenticate(client: Client, username: string | undefined, password: unknown, done: Verdict): void;
    authorizePublish(client: Client | null, packet: Addressed, done: (error: Error | null) => void): void;
    authorizeSubscribe<S extends Addressed>(client: Client, wanted: S, done: (error: null, granted: S | null) => void): void;
    authorizeForward<Packet extends Addressed>(client: Client, packet: Packet): Packet | null;
    /** Returns the verified caller of a connection. */
    authOf(client: Client): Auth | undefined;
}
/**
 * Makes aedes hooks that verify an envelope in the CONNECT password. They limit the connection to its token's
 * topics, and close it when the token expires.
 *
 * @example
 * const broker = await Aedes.createBroker(aedesHooks(verifier, { res: 'mqtts://broker.example.com' }))
 */
export declare function aedesHooks(verifier: Verifier, options: AedesHooksOptions): AedesHooks;
export {};
