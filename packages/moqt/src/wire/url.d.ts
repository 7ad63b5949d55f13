/**
 * Returns the URL with the token added as a query parameter, in base64url.
 *
 * @example
 * const url = addTokenToUrl('https://relay.example/moq', token)
 */
export declare function addTokenToUrl(url: string | URL, token: Uint8Array, name?: string): string;
/**
 * Takes the first token from a URL's `?CAT=` or `;CAT=` parameter, in either base64 alphabet. It also returns the
 * URL without that token, to pass as `connection.url`. Returns `undefined` if there is no token or it is not
 * base64. Further tokens stay in the URL, so take those too before you log it.
 *
 * @example
 * const found = takeTokenFromUrl(url)
 */
export declare function takeTokenFromUrl(url: string | URL, name?: string): {
    token: Uint8Array;
    url: string;
} | undefined;
