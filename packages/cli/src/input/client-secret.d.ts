import type { Io } from '../io.ts';
/**
 * Reads the client secret from `--secret-file` or `EPOP_CLIENT_SECRET`. It is never an argument, since `ps`
 * shows those.
 */
export declare function readClientSecret(path: string | undefined, io: Io): Promise<string | undefined>;
