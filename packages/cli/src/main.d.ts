import { type Io } from './io.ts';
/** Runs the command line and returns its exit code. It never throws. */
export declare function main(argv: readonly string[], io: Io): Promise<number>;
