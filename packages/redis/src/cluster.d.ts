import type { Driver } from './drivers/driver.ts';
export declare const SLOTS = 16384;
/** The first of `<stem>:0`, `<stem>:1`, … in the slot of `key`. A brace in the prefix would defeat a hash tag. */
export declare function keyInSlotOf(key: string, stem: string): string;
/** Names each Cluster master's marker key, and records when a slot comes under another marker. */
export declare class ClusterMarkers {
    #private;
    constructor(driver: Driver, stem: string);
    /** Undefined for a master that owns no slot, or not the slot of the prefix's hash tag. */
    keyAt(address: string): string | undefined;
    /** When the slot came under a marker that knows nothing of its past, by `performance.now()`. */
    movedAt(slot: number): number | undefined;
    /** Catches up with the client's slot map. Given a slot, it does so only if that slot's master has changed. */
    update(changedSlot?: number): void;
}
