import { type OAuthClientOptions } from '@epop/client/oauth';
import { type Values } from '../arguments.ts';
import type { Io } from '../io.ts';
export declare const CLIENT_OPTIONS: {
    readonly 'client-id': {
        readonly type: 'string';
    };
    readonly 'secret-file': {
        readonly type: 'string';
    };
    readonly 'secret-in': {
        readonly type: 'string';
    };
    readonly 'client-key': {
        readonly type: 'string';
    };
    readonly 'client-key-id': {
        readonly type: 'string';
    };
    readonly 'assertion-audience': {
        readonly type: 'string';
    };
};
/** How the client authenticates to the issuer. `secret` is included so that error messages can leave it out. */
export interface ClientAuth {
    options: Pick<OAuthClientOptions, 'clientId' | 'clientSecret' | 'clientAuth' | 'assertionAudience'>;
    secret?: string | undefined;
}
export declare function readClientAuth(values: Values<typeof CLIENT_OPTIONS>, io: Io): Promise<ClientAuth>;
