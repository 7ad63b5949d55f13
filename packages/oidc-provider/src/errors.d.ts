import { Refusal } from '@epop/core/internal/formats';
import { errors } from 'oidc-provider';
import type { Context } from './internals.ts';
/**
 * Describes a refusal for the provider's error events. The text goes into `error_detail`, which clients never
 * see.
 */
export declare function detailOf({ reason, expected, received }: Refusal): string;
/**
 * Converts a `Refusal` to an OAuth error that does not name the failed check (EPOP §5.1). Other errors are
 * unchanged.
 */
export declare function toProviderError(ctx: Context, thrown: unknown): unknown;
/** Whether the error is one of the provider's 4xx errors, as opposed to a server error. */
export declare function isRefusedByProvider(error: unknown): error is errors.OIDCProviderError;
/** Runs checks inside one of the provider's routes, and converts a `Refusal` for the route's error handler. */
export declare function withProviderErrors<Result>(ctx: Context, checks: () => Promise<Result>): Promise<Result>;
