import type Provider from 'oidc-provider';
import type { TicketStore } from '../checks/retry-tickets.ts';
/** A text that all instances can read until `exp`, in seconds since 1970. */
export interface PluginRecord {
    text: string;
    exp: number;
}
/** The records of one kind, by name. */
export interface PluginRecords {
    read(name: string): Promise<PluginRecord | undefined>;
    write(name: string, record: PluginRecord): Promise<void>;
    delete(name: string): Promise<void>;
}
export declare const nowInSeconds: () => number;
export declare function recordsOf(provider: Provider, kind: 'turn' | 'push' | 'retired' | 'rotation' | 'successor'): PluginRecords;
/** Shares retry tickets, so that a request that failed at one instance can be retried at another. */
export declare function createTicketStore(provider: Provider, now: () => number): TicketStore;
