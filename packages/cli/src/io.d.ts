interface Output {
    write(data: string | Uint8Array): unknown;
    isTTY?: boolean;
}
/** The parts of `process` that a command uses. */
export interface Io {
    stdin: AsyncIterable<Uint8Array> & {
        isTTY?: boolean;
    };
    stdout: Output;
    stderr: Output;
    env: Readonly<Record<string, string | undefined>>;
    /** Stops a command that runs a server. `process` has no such member: Ctrl-C ends it. */
    signal?: AbortSignal;
}
/** Escapes the characters that a terminal would interpret. JSON stays valid, with the same values. */
export declare function terminalSafe(text: string): string;
export declare function print(output: Output, ...lines: string[]): void;
export declare function printJson(output: Output, value: unknown): void;
export {};
