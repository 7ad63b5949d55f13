/** Whether the URL is HTTPS, or HTTP to this machine. `allowHttp` allows HTTP to any host. */
export declare function isSecureUrl(value: unknown, allowHttp?: boolean): value is string;
export declare function secureUrl(value: unknown, name: string, allowHttp: boolean): string;
/** Parses an absolute URL, or returns `undefined`. React Native has neither `URL.parse` nor `URL.canParse`. */
export declare function parseUrl(text: string | URL): URL | undefined;
