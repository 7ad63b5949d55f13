import { type Command, type Reply } from '../commands.ts';
/**
 * The fence as Redis holds it, in one key beside the entries. Whatever removes the entries also removes the
 * marker, or leaves it on a server that it does not name. Its text is a stored format.
 */
export interface Marker {
    /** Chosen at random by the process that found the key missing. */
    id: string;
    /** Redis has every proof spent since this time, in milliseconds since the epoch. 0 until it is dated. */
    since: number;
    /** Whether entries from before `since` are known to be lost. If not, this may be a first use. */
    lost: boolean;
    /** As in `ServerInfo`. */
    server: string;
    /**
     * The value of the generation key, which is never overwritten. A write of the marker can be delayed until
     * after another flush, and `SET` cannot be made to depend on a value. Such a write names an old generation.
     */
    generation?: string | undefined;
}
export interface MarkerKeys {
    marker: string;
    generation: string;
}
/** The commands that read a marker, and create it if it is missing. */
export interface MarkerRead {
    commands: Command[];
    /** Takes their replies. Undefined means that the marker must be read again. Throws Redis's errors. */
    parse(replies: Reply[]): Marker | undefined;
}
/** Before Redis 7, `SET` cannot have both `NX` and `GET`. An ACL may then deny `GET` too. */
export type ReadMethod = 'set' | 'get' | 'per-process';
/** Reads the shared marker. `fallBack` is told the next method if the server refuses this one. */
export declare function readMarker(keys: MarkerKeys, method: 'set' | 'get', fallBack: (to: ReadMethod) => void): MarkerRead;
/** XX, or this could bring back a marker that a flush has just removed. */
export declare function writeMarker(key: string, marker: Marker): Command[];
/**
 * Replaces a marker that cannot be read, where all that `SET` tells is whether a key exists. A shared key
 * would not do, since the first process to miss it would put it back for all. So each process keeps a key
 * of its own, and reports data loss to the others through one more key.
 */
export declare class PerProcessMarker {
    #private;
    constructor(markerKey: string);
    /** `known` gives the marker as this process last saw it. */
    read(known: () => Marker | undefined): MarkerRead;
    /** Only for data loss that this process saw: to repeat another's report would renew its TTL for ever. */
    reportDataLoss(): Command[];
}
export declare function formatMarker({ id, since, lost, server, generation }: Marker): string;
