import type { TokenPayload } from '../model/token.ts';
import type { ClaimValue } from './rule.ts';
/** The condition on one claim. An exact value is a `oneOf` with one member. */
export interface ClaimCheck {
    name: string;
    operator: 'includes' | 'oneOf';
    values: readonly ClaimValue[];
}
export declare function parseClaims(claims: unknown, optionName: string): ClaimCheck[];
export declare function checkClaims(checks: readonly ClaimCheck[], payload: TokenPayload): void;
