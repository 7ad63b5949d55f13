declare const IS_RETRIABLE: {
    KafkaJSError: boolean;
    KafkaJSConnectionError: boolean;
    KafkaJSSASLAuthenticationError: boolean;
};
type ErrorName = keyof typeof IS_RETRIABLE;
/**
 * Creates an error of kafkajs's own class, because kafkajs and its users test with `instanceof`. If kafkajs
 * is not installed, it creates a plain error with the same `name` and `retriable`.
 */
export declare function kafkaError(name: ErrorName, message: string): Promise<Error>;
export {};
