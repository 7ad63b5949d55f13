import type { Command, Reply } from '../commands.ts';
/** A copy of the application's client that uses one socket. It never reconnects and never resends. */
export interface Duplicate {
    connect(): Promise<unknown>;
    /** Sends the commands as one pipeline. */
    send(commands: Command[]): Promise<Reply[]>;
    destroy(): void;
}
/** All that the store needs from a client library. */
export interface Driver {
    readonly keyPrefix: string;
    readonly isCluster: boolean;
    /** The state of the application's client. A lazy client has not been asked to connect yet. */
    state(): 'lazy' | 'open' | 'closed';
    /** Connects a lazy client, as its first command would. */
    connectLazyClient?(): void;
    /** The address of a slot's master, which may be out of date. Without Cluster the slot is ignored. */
    masterOf(slot: number): string | undefined;
    /** Reloads a Cluster's slot map. `ask` sends a command on one of our connections, if need be to `nodes`. */
    refreshSlots?(ask: (command: Command, nodes: Iterable<string>) => Promise<unknown>): void;
    /** `onError` is called when the duplicate's socket fails or closes. */
    duplicate(address: string, onError: (error: Error) => void): Promise<Duplicate>;
}
export declare const ignore: () => void;
