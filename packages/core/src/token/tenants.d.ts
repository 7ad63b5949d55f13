import type { TokenPolicy, TrustedIssuer } from './policy.ts';
/** Returns a tenant's issuer, and a function that caches its keys once they have verified a token. */
export type ResolveTenant = (iss: string) => Promise<{
    issuer: TrustedIssuer;
    bytes: number;
    markKeysVerified(): void;
} | undefined>;
/** Finds issuers by a token's `iss`. Anyone can choose that text, since the signature is not yet checked. */
export declare function createTenantFinder(resolve: ResolveTenant, now: () => number): NonNullable<TokenPolicy['findTenant']>;
