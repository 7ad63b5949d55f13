import { CliError } from '../errors.ts';
/** Explains why a token request failed. */
export declare function tokenRequestError(error: unknown, secret: string | undefined, wantsBearer?: boolean): CliError;
