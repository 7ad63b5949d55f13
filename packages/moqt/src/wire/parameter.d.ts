import { type Varint } from './varint.ts';
/** The Token Type of a Common Access Token, from c4m-01 on. */
export declare const CAT_TOKEN_TYPE = 1;
/** A token as the parameter carries it. */
export interface TypedToken {
    tokenType: Varint;
    token: Uint8Array;
}
/** The contents of one AUTHORIZATION TOKEN parameter. */
export type TokenParameter = {
    aliasType: 'DELETE' | 'USE_ALIAS';
    alias: Varint;
} | ({
    aliasType: 'REGISTER';
    alias: Varint;
} & TypedToken) | ({
    aliasType: 'USE_VALUE';
} & TypedToken);
/** The options that select how integers are encoded. */
export interface WireOptions {
    /** The number of the negotiated transport draft. Default: 16, whose encoding is that of 14 and 15 too. */
    draft?: number;
}
/**
 * Encodes the parameter's value, without the type and length that precede it in a message.
 *
 * @example
 * encodeTokenParameter({ aliasType: 'REGISTER', alias: 1, tokenType: CAT_TOKEN_TYPE, token }, { draft: 18 })
 */
export declare function encodeTokenParameter(parameter: TokenParameter, options: WireOptions | undefined): Uint8Array;
export declare function encodeTokenParameter(parameter: TokenParameter): Uint8Array;
/**
 * Parses the parameter's value. Returns `undefined` if it is malformed. The token is a copy.
 *
 * @example
 * const parameter = decodeTokenParameter(value, { draft: 18 })
 */
export declare function decodeTokenParameter(value: Uint8Array, options: WireOptions | undefined): TokenParameter | undefined;
export declare function decodeTokenParameter(value: Uint8Array): TokenParameter | undefined;
