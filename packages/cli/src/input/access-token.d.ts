import type { Io } from '../io.ts';
/**
 * Reads the access token from `--token-file` or `EPOP_TOKEN`. It is never an argument, since `ps` shows
 * those.
 */
export declare function readAccessToken(path: string | undefined, io: Io): Promise<string>;
