import type { AuthEvent } from '@epop/core';
export interface Telemetry {
    log(entry: {
        type: string;
        [member: string]: unknown;
    }): void;
    onEvent(event: AuthEvent): void;
    /** Counts one check. No label may come from the request, or the number of series would have no bound. */
    count(labels: {
        route: string;
        outcome: string;
        reason: string;
    }, seconds: number): void;
    metrics(): Promise<{
        contentType: string;
        text: string;
    }>;
}
export declare function createTelemetry(writeLine: (line: string) => void): Promise<Telemetry>;
