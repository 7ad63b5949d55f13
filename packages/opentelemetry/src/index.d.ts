import type { AuthEvent } from '@epop/core';
import type { MeterProvider } from '@opentelemetry/api';
/** Options for `telemetry`. */
export interface TelemetryOptions {
    /** Where the metrics go. Default: the global provider. */
    meterProvider?: MeterProvider;
}
/**
 * Creates an `onEvent` listener that records the counter `epop.requests`, the histogram `epop.duration`, and
 * attributes on the active span.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl, strictTokens: true, onEvent: telemetry() })
 */
export declare function telemetry(options?: TelemetryOptions): (event: AuthEvent) => void;
