/** A parsed pattern. */
export interface RoutePattern {
    /** Unset if the pattern covers every method. */
    method: string | undefined;
    /** The path without any final `/*`. It is empty for the pattern `/*`. */
    path: string;
    /** Whether the pattern ends in `/*`, and so also covers everything below `path`. */
    isPrefix: boolean;
}
/**
 * Whether a pattern covers a request. `path` must come from `unambiguousPath`. Letter case and a trailing slash
 * count, because some routers tell them apart. `GET` covers `HEAD`, which routers give to the same handler.
 */
export declare function matchesRoute(pattern: RoutePattern, method: string | undefined, path: string): boolean;
/**
 * The path of a request target as it is written, or `undefined` if routers, proxies and file servers might
 * disagree on which path it is.
 */
export declare function unambiguousPath(target: string): string | undefined;
/** Whether the request asks, in a header or in its query, to be routed under another method. */
export declare function hasMethodOverride(target: string, header: (name: string) => string | undefined): boolean;
