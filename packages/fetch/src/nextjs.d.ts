interface NextRequest extends Request {
    /** `basePath` is empty unless the request's URL contains it. */
    nextUrl?: {
        basePath: string;
    };
}
type RouteParameters = Record<string, string | string[]>;
/**
 * Next.js removes `basePath` from the URL for some handlers only, so we remove it for the rest. We ask Next.js
 * which case this is. Guessing from the path would let a proof for `/shop/orders` open `/shop/shop/orders`.
 */
export declare function withoutBasePath({ url, nextUrl }: NextRequest): string;
/** The parameters of a dynamic route, if Next.js has added them to the query. Only its edge runtime does. */
export declare function addedParameters(request: NextRequest, context: unknown): Promise<RouteParameters | undefined>;
/** Removes a parameter only if it has the route's own value. That value is in the path, which the proof covers. */
export declare function withoutParameters(url: string, parameters: RouteParameters | undefined): string;
export {};
