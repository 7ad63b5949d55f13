import type { HttpRequest } from '@epop/core';
/** The method, URL and headers, which are all that the metadata handler needs. */
export declare function readHead(request: Request): HttpRequest & {
    url: string;
};
/** `rest` holds the arguments that the runtime passed after the request. */
export declare function readRequest(request: Request, rest: unknown[]): Promise<HttpRequest>;
