import { type Marker } from './marker.ts';
/**
 * What this process knows about data loss on one master. A server that lost data cannot tell whether a proof
 * issued until then was spent. This class does no I/O, and all its times are on the verifier's clock.
 */
export declare class Fence {
    #private;
    /** The marker as this process believes it. */
    known: Marker | undefined;
    /** How often this process has noticed data loss by itself. */
    dataLosses: number;
    /**
     * Takes in the marker that `server` holds. Returns true if `known` must now be written in its place. What
     * is written is always dated now, so it also covers any data loss between the read and the write.
     */
    observe(found: Marker, server: string, isEntryMissing: boolean, now: number): boolean;
    /** Whether Redis would still have the proof's entry, had it been spent before. */
    admits(issuedAt: number, isStrict: boolean, isProbe?: boolean): boolean;
}
