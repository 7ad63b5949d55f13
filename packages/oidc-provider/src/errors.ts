import { Refusal } from '@epop/core/internal/formats'
import { printable } from '@epop/core/internal/util'
import { errors } from 'oidc-provider'
import { rejectionOf } from './checks/rejection.ts'
import type { Context } from './internals.ts'

/**
 * Describes a refusal for the provider's error events. The text goes into `error_detail`, which clients never
 * see.
 */
export function detailOf({ reason, expected, received }: Refusal): string {
  const values = Object.entries({ expected, received }).filter(([, value]) => value !== undefined)
  return [reason, ...values.map(([name, value]) => `${name} ${printable(value)}`)].join('; ')
}

/**
 * Converts a `Refusal` to an OAuth error that does not name the failed check (EPOP §5.1). Other errors are
 * unchanged.
 */
export function toProviderError(ctx: Context, thrown: unknown): unknown {
  if (!(thrown instanceof Refusal)) return thrown
  const { status, error } = rejectionOf(thrown)
  const detail = detailOf(thrown)
  if (error === 'invalid_grant') return new errors.InvalidGrant(detail)
  if (error === 'invalid_request')
    return new errors.InvalidRequest('EPOP token validation failed', 400, detail)
  ctx.set('Retry-After', '1')
  const unavailable = new errors.TemporarilyUnavailable(undefined, detail)
  return Object.assign(unavailable, { status, statusCode: status })
}

/** Whether the error is one of the provider's 4xx errors, as opposed to a server error. */
export function isRefusedByProvider(error: unknown): error is errors.OIDCProviderError {
  return error instanceof errors.OIDCProviderError && error.statusCode < 500
}

/** Runs checks inside one of the provider's routes, and converts a `Refusal` for the route's error handler. */
export async function withProviderErrors<Result>(
  ctx: Context,
  checks: () => Promise<Result>,
): Promise<Result> {
  try {
    return await checks()
  } catch (error) {
    throw toProviderError(ctx, error)
  }
}
