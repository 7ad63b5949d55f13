/** The exit codes. Scripts rely on them. */
export declare const EXIT: {
    readonly ok: 0;
    /** The server answered 400 or above and is not down, or the verifier refused. */
    readonly refused: 1;
    readonly usage: 2;
    /** A file, key or credential cannot be read, or a file cannot be written. */
    readonly input: 3;
    /** A server cannot be reached or has an outage, or the verifier lacks what it needs to decide. */
    readonly undecided: 4;
    readonly bug: 70;
};
export type Outcome = keyof typeof EXIT;
/**
 * An error that the user can fix. The message names an option and never quotes its value, because people
 * paste tokens in the wrong place and terminals get logged.
 */
export declare class CliError extends Error {
    readonly outcome: Outcome;
    constructor(outcome: Outcome, message: string);
}
/** Describes a file system error without its own message, which quotes the path. */
export declare function fileError(action: string, error: unknown): CliError;
/**
 * Returns the message of the innermost cause. When `fetch` tried several addresses, that cause has only a
 * code.
 */
export declare function causeOf(error: unknown): string;
