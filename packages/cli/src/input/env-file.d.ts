/** The variables of an environment file, by upper-case name. If a name is set twice, the later value is kept. */
export type Variables = ReadonlyMap<string, {
    value: string;
    quote: string;
}>;
/**
 * Reads a `.env` file, or assignments for sh, cmd or PowerShell. Returns `undefined` for other text. Node's
 * `parseEnv` is not used: it accepts any text, and truncates a value that a terminal has wrapped.
 */
export declare function readVariables(text: string): Variables | undefined;
/**
 * Returns the value of the first variable in `wanted` that is set. `name` describes the file in error
 * messages.
 */
export declare function pickVariable(variables: Variables, wanted: readonly string[], name: string): string;
