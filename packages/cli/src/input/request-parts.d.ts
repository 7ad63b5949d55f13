import type { Io } from '../io.ts';
export declare function readHeaders(lines: readonly string[], hasBody: boolean): Headers;
/** Reads the whole body into memory, since a nonce challenge makes the client send it twice. */
export declare function readBody(data: readonly string[], io: Io): Promise<Uint8Array<ArrayBuffer>>;
