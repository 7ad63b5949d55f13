import { Connection } from './connection.ts';
import { type Driver } from './drivers/driver.ts';
/**
 * The store's own connections, one for each master, which all stores on one client share. They are open
 * while the application's client is. A timer checks that, since not every client has an event for closing.
 */
export declare class ConnectionPool {
    #private;
    readonly driver: Driver;
    /** Each is called for every connection that becomes ready. */
    readonly onConnect: ((address: string, connection: Connection) => void)[];
    /** The connections outlast the client until these are settled, as commands do that precede `quit()`. */
    unsettledClaims: number;
    constructor(client: unknown);
    /** Why a connection is down, if one is. */
    get error(): Error | undefined;
    /** Whether the application's client is closed, and no connection is left for the claims from before. */
    get hasEnded(): boolean;
    /** Connects a lazy client. False if the application's client is closed. */
    open(): boolean;
    /** The connection to `address`, which may not be ready. One is opened only while the client is open. */
    get(address: string, skipPause?: boolean): Connection | undefined;
    readyConnections(): {
        address: string;
        connection: Connection;
    }[];
    /** Reloads a Cluster's slot map, at most once a tick. */
    refreshSlots(): void;
}
