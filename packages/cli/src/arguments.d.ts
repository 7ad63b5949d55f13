import { type ParseArgsConfig, parseArgs } from 'node:util';
import type { CnonceParameters } from '@epop/client';
import { type Outcome } from './errors.ts';
import type { Io } from './io.ts';
export interface Command {
    help: string;
    run(args: string[], io: Io): Promise<Outcome>;
}
type Options = NonNullable<ParseArgsConfig['options']>;
type Parsed<T extends Options> = ReturnType<typeof parseArgs<{
    options: T;
    allowPositionals: true;
}>>;
/** The values that `parseArgs` returns for a table of options. */
export type Values<T extends Options> = Parsed<T>['values'];
/**
 * Runs `parseArgs` with our own error messages, because Node's messages quote the argument, which may be a
 * token.
 */
export declare function readArguments<const T extends Options>(args: string[], options: T): Parsed<T>;
export declare function failUsage(message: string): never;
/** Returns the member of `allowed` that matches `text`, ignoring letter case. */
export declare function readChoice<T extends string>(text: string, name: string, allowed: readonly T[]): T;
export declare function readSeconds(text: string | undefined, name: string, least: number): number | undefined;
export declare function readUrl(text: string, name: string): URL;
export declare function readMethod(text?: string): string;
export declare const CNONCE_OPTIONS: {
    readonly 'cnonce-step': {
        readonly type: 'string';
    };
    readonly 'cnonce-seed': {
        readonly type: 'string';
    };
};
export declare function readCnonce(values: Values<typeof CNONCE_OPTIONS>): CnonceParameters | undefined;
export {};
