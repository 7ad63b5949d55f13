export declare const utf8: (text: string) => Uint8Array;
/**
 * Decodes a token from base64 or base64url, padded or not. Returns `undefined` for any other text.
 *
 * @example
 * const token = decodeBase64(pathSegment)
 */
export declare function decodeBase64(text: string): Uint8Array | undefined;
/**
 * Encodes a token or a proof as base64url, for an HTTP header or a URL.
 *
 * @example
 * const authorization = `DPoP ${encodeBase64url(token)}`
 */
export declare function encodeBase64url(bytes: Uint8Array): string;
