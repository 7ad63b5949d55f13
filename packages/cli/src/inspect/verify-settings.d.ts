import type { Rule, VerifierOptions } from '@epop/core';
import { type Values } from '../arguments.ts';
import type { Io } from '../io.ts';
/** The options that only matter to the verifier. */
export declare const VERIFY_OPTIONS: {
    readonly url: {
        readonly type: 'string';
    };
    readonly method: {
        readonly type: 'string';
        readonly short: 'X';
    };
    readonly header: {
        readonly type: 'string';
        readonly short: 'H';
        readonly multiple: true;
    };
    readonly issuer: {
        readonly type: 'string';
    };
    readonly audience: {
        readonly type: 'string';
    };
    readonly jwks: {
        readonly type: 'string';
    };
    readonly 'cat-keys': {
        readonly type: 'string';
    };
    readonly 'client-id': {
        readonly type: 'string';
    };
    readonly scope: {
        readonly type: 'string';
        readonly multiple: true;
    };
    readonly id: {
        readonly type: 'string';
    };
    readonly 'clock-skew': {
        readonly type: 'string';
    };
    readonly 'cnonce-step': {
        readonly type: 'string';
    };
    readonly 'cnonce-seed': {
        readonly type: 'string';
    };
};
/** The request and the server settings that a credential is verified against. */
export interface VerifySettings {
    url: URL;
    method: string;
    /** The request's other headers, which a proof's `hdr` may list. */
    headers: Record<string, string>;
    options: VerifierOptions;
    catKeys: unknown[] | undefined;
    rule: Rule & {
        optional?: false;
    };
}
/** Returns `undefined` if the user only wants to decode. */
export declare function readVerifySettings(values: Values<typeof VERIFY_OPTIONS>, io: Io): Promise<VerifySettings | undefined>;
