/** A resource that a proof may name: a normalised HTTP URL, or any other text, which compares exactly. */
export interface Resource {
    /** For a URL, all of it before the query. */
    name: string;
    isHttp: boolean;
    /** As it is written, without the `?`. */
    query: string;
}
export declare function toResource(value: string): Resource;
/** One spelling for all paths that give a handler the same parameters. */
export declare function normalisePath(path: string): string;
/** Compares all but the query. With `decodedPaths`, a delimiter such as `@` also equals its escape. */
export declare function isSameResource(a: Resource, b: Resource, decodedPaths?: boolean): boolean;
