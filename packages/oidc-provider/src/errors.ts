import { Refusal } from '@epop/core/internal/formats'
import { printable } from '@epop/core/internal/util'
import { errors } from 'oidc-provider'
import { rejectionOf } from './checks/rejection.ts'
import type { Context } from './internals.ts'

/** The reason, for the provider's error events. It goes into `error_detail`, which is never sent. */
export function detailOf({ reason, expected, received }: Refusal): string {
  const values = Object.entries({ expected, received }).filter(([, value]) => value !== undefined)
  return [reason, ...values.map(([name, value]) => `${name} ${printable(value)}`)].join('; ')
}

/** A `Refusal` as the provider's error, which does not name the step (EPOP §5.1). Others stay as they are. */
export function providerError(ctx: Context, thrown: unknown): unknown {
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

/** Whether the provider blames the request, where any other error is a fault of the server's. */
export function isRefusedByProvider(error: unknown): error is errors.OIDCProviderError {
  return error instanceof errors.OIDCProviderError && error.statusCode < 500
}

/** Runs checks inside one of the provider's routes, whose error handler then answers. */
export async function inRoute<Result>(ctx: Context, checks: () => Promise<Result>): Promise<Result> {
  try {
    return await checks()
  } catch (error) {
    throw providerError(ctx, error)
  }
}
