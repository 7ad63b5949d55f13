import type { Reason } from '@epop/core';
export interface Explanation {
    meaning: string;
    fix: string;
}
/** Every reason in plain words. A test holds the troubleshooting page to these texts. */
export declare const REASONS: Record<Reason, Explanation>;
