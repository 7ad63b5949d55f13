import { type RoutePattern } from '../model/route-pattern.ts';
import type { HttpPolicy } from './policy.ts';
import { type HttpRequest } from './request.ts';
/** Whether one pattern covers both the path that the client sent and the path that the router now sees. */
export declare function isExcepted(patterns: readonly RoutePattern[], request: HttpRequest, { localPrefix, decodedPaths }: HttpPolicy): boolean;
