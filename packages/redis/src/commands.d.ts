/** A command's name in lower case, and its arguments. */
export type Command = [name: string, ...args: string[]];
/** What Redis answered to one command. An Error is an error reply, such as `MOVED` or `OOM`. */
export type Reply = string | number | null | Error;
/** An entry is a stored format: old and new instances on one Redis must agree on it. */
export declare function setEntry(key: string, ttl: number): Command;
/** Tests for an entry with `SET`, since an ACL may allow nothing else. The reply is OK if it exists. */
export declare function testEntry(key: string): Command;
/** The first word of an error that Redis sent, such as `MOVED`. An error of the client library has none. */
export declare function errorCode(reply: Reply | undefined): string | undefined;
