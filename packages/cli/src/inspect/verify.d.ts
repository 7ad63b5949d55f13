import { type Reason } from '@epop/core';
import { type Explanation } from '../reasons.ts';
import type { RequestCredentials } from './request-credentials.ts';
import type { VerifySettings } from './verify-settings.ts';
export interface Verdict extends Partial<Explanation> {
    outcome: 'accepted' | 'refused' | 'undecided';
    /** The method and URL, without the query, that the credential was verified against. */
    request: string;
    /** The time at which the credential was checked for validity. */
    at: string;
    reason?: Reason;
    expected?: string;
    received?: string;
    notChecked: string[];
}
/** Runs the real verifier. It contacts the issuer only, never the URL. */
export declare function verify(sent: RequestCredentials, settings: VerifySettings, now: number, maxAge: number): Promise<Verdict>;
