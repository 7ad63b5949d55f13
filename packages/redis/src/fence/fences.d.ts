import { ClusterMarkers } from '../cluster.ts';
import type { ConnectionPool } from '../pool.ts';
import { FenceMonitor } from './monitor.ts';
/** The fences of all masters for one key prefix. Stores with the same client and prefix share them. */
export declare class Fences {
    #private;
    /** Dates the fences. It is the clock of the verifier that was created last. */
    clock: () => number;
    readonly cluster: ClusterMarkers | undefined;
    constructor(pool: ConnectionPool, prefix: string, timeout: number);
    /** Undefined for a Cluster master that has no marker. */
    monitorAt(address: string): FenceMonitor | undefined;
    /** By how many milliseconds the fences are dated too early for a verifier that has another clock. */
    lagBehind(clock?: () => number): number;
    /** Whether a proof was issued before its Cluster slot moved to another master. */
    predatesMove(slot: number, issuedAt: number): boolean;
}
