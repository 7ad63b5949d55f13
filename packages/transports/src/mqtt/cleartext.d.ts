/** Warns once for each client whose options name a broker beyond loopback, and a protocol without TLS. */
export declare function warnIfCleartext(client: {
    options: object;
}): void;
