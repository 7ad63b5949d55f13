import { type JsonObject } from '@epop/core/internal/util';
export type Kind = 'EPOP envelope' | 'DPoP proof' | 'generic DPoP proof' | 'CWT proof' | 'JWT' | 'CAT' | 'opaque';
/** The decoded content of a credential. It is not verified, and its secrets have been redacted. */
export interface Decoded {
    kind: Kind;
    header?: unknown;
    claims?: JsonObject;
    /** The thumbprint of the key in the header. */
    jkt?: string;
    /** The credential in `ntk`, if asked for. */
    nested?: Decoded;
}
export declare function isProof({ kind }: Decoded): boolean;
export declare function decode(text: string, reveal: boolean): Promise<Decoded>;
