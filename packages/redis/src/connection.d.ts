import { type Command, type Reply } from './commands.ts';
import { type Driver } from './drivers/driver.ts';
/** Milliseconds between two calls of `tick`. */
export declare const TICK = 250;
/** The connection closed before the reply came. Redis may or may not have run the commands. */
export declare class ConnectionClosedError extends Error {
    readonly message = "The connection to Redis closed before it answered";
}
/** One socket to one master, owned by the store. Once closed it stays closed, and the pool opens another. */
export declare class Connection {
    #private;
    readonly openedAt: number;
    wasReady: boolean;
    closedBy: Error | undefined;
    /** Ticks since the last reply, or since the first command after a pause. */
    quietTicks: number;
    constructor(driver: Driver, address: string, onReady: () => void);
    get isReady(): boolean;
    /** How many more claims may be sent. A command stays in the client's memory until it is answered. */
    capacity(maxPending: number, timeout: number): number;
    /** Sends one pipeline for `claims` claims. Rejects with a `ConnectionClosedError` unless all is answered. */
    send(commands: Command[], timeout: number, claims?: number): Promise<Reply[]>;
    /**
     * Gives the number of replicas that have every write made so far. `WAIT` blocks the connection, so one
     * runs at a time, and all callers that arrive meanwhile share the next.
     */
    waitForReplicas(count: number, timeout: number): Promise<Reply>;
    /**
     * Closes the connection if Redis has been silent for too long. Silence is counted in ticks, not read from
     * a clock, so that a stall of our own event loop counts as one tick however long it lasts.
     */
    tick(): void;
    close(reason: Error): void;
}
