import type { Auth } from '../model/auth.ts';
import type { Target } from '../model/target.ts';
import type { AccessToken } from '../model/token.ts';
import { type PreparedRule } from './prepare.ts';
/** Step 7 checks the scopes, the claims and step-up authentication, and then calls the application's `authorize`. */
export declare function authorize(rule: PreparedRule, token: AccessToken, auth: Auth, target: Target, now: number): Promise<void>;
