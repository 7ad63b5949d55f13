import type { ReplayStore } from '@epop/core';
import type { Telemetry } from './telemetry.ts';
/** A store whose client has not connected yet, so that `--check` needs no server. */
export interface SharedStore {
    replay: ReplayStore;
    connect(): void;
    close(): Promise<void>;
}
/** Takes a URL, or an object with `url` and the store's own options. */
export declare function parseReplay(value: unknown, { log }: Telemetry): Promise<SharedStore>;
