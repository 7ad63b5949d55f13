import { type Command, type Reply } from '../commands.ts';
import { type Connection } from '../connection.ts';
import { Fence } from './fence.ts';
import { type ServerInfo } from './info.ts';
import { type MarkerKeys } from './marker.ts';
/** Keeps one master's fence up to date, by adding commands to each batch that is sent to it. */
export declare class FenceMonitor {
    #private;
    readonly fence: Fence;
    /** The entry that was granted last, and the earliest that it can expire, by `performance.now()`. */
    lastEntry: {
        key: string;
        expiresAt: number;
    } | undefined;
    constructor(keys: MarkerKeys, now: () => number, onInfo: (info: ServerInfo) => void);
    /**
     * Sends `commands` and then reads the marker and `INFO`, in one pipeline. It gives the replies to
     * `commands` once the fence knows of any data loss before them.
     */
    send(connection: Connection, commands: Command[], timeout: number, claims: number): Promise<Reply[]>;
}
