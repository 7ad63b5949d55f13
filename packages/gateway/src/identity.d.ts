import type { Auth } from '@epop/core';
export declare const IDENTITY_HEADERS: readonly ['X-Auth-Subject', 'X-Auth-Issuer', 'X-Auth-Client-Id', 'X-Auth-Scope', 'X-Auth-Key-Thumbprint', 'X-Auth-Assertion'];
type IdentityHeaders = Record<(typeof IDENTITY_HEADERS)[number], string>;
/**
 * Every header is always present, and empty if it has no value, so that the proxy overwrites any that the client
 * sent. It throws for a claim that is not valid Unicode, which has no escaped form of its own.
 */
export declare function identityHeaders(auth: Auth | undefined, assertion?: string): IdentityHeaders;
/** A claim as text. Some issuers write a user's id as a number. */
export declare function claimText(claim: unknown): string | undefined;
export {};
