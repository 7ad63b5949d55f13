import type { Awaitable } from '../model/awaitable.ts';
import type { IntrospectionOptions } from './introspection-options.ts';
/** Returns the headers and form fields that authenticate one call to the issuer. */
export type ClientAuth = () => Awaitable<{
    headers?: Record<string, string>;
    form?: Record<string, string>;
}>;
export declare function parseClientAuth(options: IntrospectionOptions, issuer: string, now: () => number): ClientAuth;
