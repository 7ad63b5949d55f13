/** A value as one short line of ASCII, so that a request can neither forge a log line nor put a token in one. */
export declare function printable(value: unknown): string | undefined;
/** An error's message, followed by that of its cause, where `fetch` puts the useful part. */
export declare function messageOf(error: unknown): string;
