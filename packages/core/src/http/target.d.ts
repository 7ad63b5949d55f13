import type { Target } from '../model/target.ts';
import type { HttpPolicy } from './policy.ts';
import { type HttpRequest } from './request.ts';
/** Reads the URL and method that a proof must match. `native` is passed to the rule's functions. */
export declare function targetOf(request: HttpRequest, native: unknown, policy: HttpPolicy): Target;
/** Escapes the spaces and non-ASCII characters that a gateway has decoded. */
export declare function escapeDecoded(target: string): string;
