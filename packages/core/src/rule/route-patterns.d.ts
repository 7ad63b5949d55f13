import { type RoutePattern } from '../model/route-pattern.ts';
/** Parses `[METHOD ]/path[/*]`. Anything else throws a `TypeError` that names the option. */
export declare function parseRoutePattern(value: unknown, name: string): RoutePattern;
export declare function parseExcept(value: unknown, name: string): RoutePattern[];
