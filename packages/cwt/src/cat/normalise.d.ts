import type { TextMatch } from './match.ts';
import { type Component } from './uri.ts';
/** Returns a condition's operand in the form that requests have. `name` is for error messages. */
export type Normaliser = (text: string, kind: keyof TextMatch, name: string) => string;
export declare const URI_NORMALISERS: Readonly<Record<Component, Normaliser>>;
/** A URL's default port is the empty string, so its number can match only with another scheme. */
export declare function checkPort({ scheme, port }: {
    scheme?: TextMatch;
    port?: TextMatch;
}, name: string): void;
/** Methods are case-sensitive. Protocols other than HTTP have their own, such as `tools/call`. */
export declare function normaliseMethod(value: unknown, name: string): string;
/** RFC 9110 §5.5: a value is bytes, with no control characters and no space at either end. */
export declare const normaliseHeader: Normaliser;
