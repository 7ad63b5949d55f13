import { type HttpRequest } from './request.ts';
/** Where clients reach the API: an origin, and the prefix that a proxy strips, without a trailing slash. */
export interface BaseUrl {
    origin: string;
    prefix: string;
}
export type PublicUrls = readonly BaseUrl[] | 'request';
export declare function readPublicUrls(value: unknown, name: string): PublicUrls;
export declare function readLocalPrefix(value: unknown, name: string): string;
/** Removes a gateway's prefix. Returns `undefined` if the path lacks it, because that is another route. */
export declare function withoutPrefix(path: string, prefix: string): string | undefined;
export declare function requirePublicUrls(publicUrls: PublicUrls | undefined): PublicUrls;
/** The base URLs that this request may have been sent to. There are none if they depend on a malformed `Host`. */
export declare function baseUrlsOf(request: HttpRequest, publicUrls: PublicUrls): readonly BaseUrl[];
/** The base URL to name in metadata and challenges: the one with this request's host, or else the first. */
export declare function preferredBaseUrl(request: HttpRequest, publicUrls: PublicUrls): BaseUrl | undefined;
