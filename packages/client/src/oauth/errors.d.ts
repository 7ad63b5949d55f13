/** Runs an oauth4webapi function and removes the `cause` of its errors, which can contain tokens or a code. */
export declare function withRedactedErrors<Result>(run: () => Result | Promise<Result>): Promise<Result>;
/** Whether the issuer responded with this OAuth error. */
export declare function isOAuthError(error: unknown, code: string): boolean;
/** Whether the issuer rejected the request with a 4xx. After a 5xx, the request may still have taken effect. */
export declare function isRejection(error: unknown): boolean;
