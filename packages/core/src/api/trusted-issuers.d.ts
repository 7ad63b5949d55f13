import type { TokenPolicy } from '../token/policy.ts';
import { type IssuerContext } from './issuer-options.ts';
import type { IssuerOptions, VerifierOptions } from './options.ts';
export declare const ISSUER_OPTIONS: readonly (keyof IssuerOptions)[];
/** Validates the listed issuers, and sets up `resolveIssuer` for those that are not listed. */
export declare function parseTrustedIssuers(options: VerifierOptions, common: Pick<IssuerContext, 'now' | 'latestCalls' | 'emit'>): Pick<TokenPolicy, 'issuers' | 'introspecting' | 'findTenant'>;
