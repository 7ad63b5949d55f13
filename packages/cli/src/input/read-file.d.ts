import { type Io } from '../io.ts';
/** Reads a file, or standard input if `path` is `-`. `name` describes the input in prompts and error messages. */
export declare function readBytes(path: string, name: string, io: Io, limit?: number): Promise<Buffer>;
export declare function readText(path: string, name: string, io: Io): Promise<string>;
