/** The name of the Kafka header and of the MQTT user property. */
export declare const ENVELOPE_FIELD = "epop";
/**
 * Returns the text of a password, header or property. A repeated field arrives as a list, and counts as
 * empty.
 */
export declare function fieldText(field: unknown): string;
/** Returns the envelope from a value of the form `EPOP <envelope>`. */
export declare function envelopeAfterScheme(authorization: unknown): string;
/**
 * Returns a function from a topic to its `rctx.res` (EPOP §6.2.2, Table 2). `optionName` is `broker` or
 * `cluster`. The table uses that word in the URN, so it is also the default name.
 */
export declare function topicUrn(protocol: string, optionName: string, name?: unknown): (topic: string) => string;
