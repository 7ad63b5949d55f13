import type { BindOptions } from '@epop/client';
import { type Values } from './arguments.ts';
import type { Io } from './io.ts';
export declare const DEFAULT_KEY_FILE = "epop-key.json";
/** The options that `sign` and `request` share. */
export declare const SIGNING_OPTIONS: {
    readonly key: {
        readonly type: 'string';
    };
    readonly 'token-file': {
        readonly type: 'string';
    };
    readonly scheme: {
        readonly type: 'string';
    };
    readonly method: {
        readonly type: 'string';
        readonly short: 'X';
    };
    readonly id: {
        readonly type: 'string';
    };
    readonly header: {
        readonly type: 'string';
        readonly short: 'H';
        readonly multiple: true;
    };
    readonly data: {
        readonly type: 'string';
        readonly short: 'd';
        readonly multiple: true;
    };
    readonly 'bind-header': {
        readonly type: 'string';
        readonly multiple: true;
    };
    readonly 'bind-body': {
        readonly type: 'boolean';
    };
    readonly json: {
        readonly type: 'boolean';
    };
};
export declare const KEY_HELP: string;
export declare const SIGNING_HELP: string;
export interface SigningTarget {
    url: URL;
    scheme: 'EPOP' | 'DPoP' | undefined;
}
export declare function readSigningTarget(values: Values<typeof SIGNING_OPTIONS>, [url, ...rest]: string[]): SigningTarget;
export declare function readBind(values: Values<typeof SIGNING_OPTIONS>, headers: Headers): BindOptions;
export declare function loadKeyPair(path: string | undefined, io: Io): Promise<CryptoKeyPair>;
