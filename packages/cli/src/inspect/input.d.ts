import type { Io } from '../io.ts';
/** The input of `epop inspect`. */
export interface InspectInput {
    text: string;
    /** How error messages refer to the input. */
    name: string;
    /** False if the text may be a mistyped file name or the wrong file. It must then not be sent to an issuer. */
    mayBeOpaque: boolean;
}
/** Reads a file, standard input, or the arguments themselves. */
export declare function readInspectInput(positionals: readonly string[], io: Io): Promise<InspectInput>;
