import { type HttpRequest } from './request.ts';
/** Starts to hash whatever others read from the request. It reads nothing itself, and keeps none of the bytes. */
export declare function hashWhileRead(request: HttpRequest): void;
