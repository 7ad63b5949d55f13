import type { Auth } from '@epop/core';
/** The topic filters that a connection may use. They may hold `+` and `#`. */
export interface Topics {
    publish?: readonly string[];
    subscribe?: readonly string[];
}
/** Reads scopes such as `mqtt:publish:sensors/+/temperature` and `mqtt:subscribe:alerts/#`. */
export declare function topicsInScopes({ scopes }: Auth): Topics;
/** Validates the result of the application's `topics` function. */
export declare function readTopics(topics: Topics): Topics;
export declare function mayPublish(topics: Topics | undefined, topic: string): boolean;
export declare function mayReceive(topics: Topics | undefined, filter: string): boolean;
