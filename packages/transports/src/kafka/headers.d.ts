type Entry = readonly [name: unknown, value: unknown];
/** The type that the header serializers of `@platformatic/kafka` take. */
export type HeaderType = 'string' | 'buffer';
interface Outgoing {
    key?: unknown;
    value?: unknown;
    headers?: unknown;
}
/** Returns a record's envelope. Two envelopes count as none, since another reader could pick the other one. */
export declare function envelopeOf(message: {
    headers?: unknown;
    headerEntries?: readonly Entry[];
}): string;
/** Returns the record's headers in their original form, with this envelope in place of any other. */
export declare function headersWith(envelope: string, { headers }: Outgoing): object;
/**
 * Like `headersWith`, for `@platformatic/kafka`. Its producer takes bytes unless it has serializers, which we
 * cannot see. So without `type`, the envelope gets the type of the first header or, with no headers, of the
 * key and value.
 */
export declare function headerMapWith(envelope: string, message: Outgoing, type: HeaderType | undefined): object;
export {};
