import type { Transact } from './connection.ts';
/** A key and its ttl, checked by `entryOf`. */
export interface Entry {
    key: string;
    ttl: number;
}
export declare function entryOf(key: string, ttl: number): Entry;
export declare class Table {
    readonly name: string;
    constructor(name: string);
    create(transact: Transact): Promise<void>;
    /** Returns the keys that were new or had expired. Of entries with the same key, only the first is written. */
    insert(transact: Transact, entries: Entry[]): Promise<Set<unknown>>;
    /** Returns whether more rows may have expired. It waits for no row, and so cannot deadlock with a claim. */
    deleteExpired(transact: Transact): Promise<boolean>;
}
export declare function isMissingTable(error: unknown): boolean;
export declare function isAlreadyCreated(error: unknown): boolean;
