import type { Reply } from '@epop/core';
export declare function toResponse({ status, headers, body }: Reply): Response;
/** Adds a guard's headers, such as the next DPoP nonce, to whatever the handler has returned. */
export declare function withHeaders<Result>(result: Result, headers: Reply['headers']): Result | Response;
