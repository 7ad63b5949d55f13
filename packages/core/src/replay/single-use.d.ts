import type { AccessToken } from '../model/token.ts';
import { type ReplayPolicy } from './claim.ts';
type SingleUse = NonNullable<AccessToken['singleUse']>;
/** Claims a single-use token in the replay store. With a session, the token stays valid on that one connection. */
export declare function spendToken(token: SingleUse, session: object | undefined, policy: ReplayPolicy): Promise<void>;
export {};
