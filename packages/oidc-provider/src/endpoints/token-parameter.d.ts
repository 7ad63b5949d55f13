import type { IssuerPolicy } from '../checks/policy.ts';
import { type Context } from '../internals.ts';
/** Returns the request's envelope, if `token_type_hint` says that `token` is one (EPOP §13.6). */
export declare function envelopeOf({ oidc: { body } }: Context): unknown;
export declare function unwrapToken(ctx: Context, policy: IssuerPolicy): void;
