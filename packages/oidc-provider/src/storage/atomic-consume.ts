// The provider reads a code, sees that it is unused, marks it with `consume`, and then stores the tokens.
// Simultaneous requests all pass that read, and a storage error after the mark loses the session. So each
// `consume` goes through `useOnce`, which admits one request and writes the mark last.
import { Refusal } from '@epop/core/internal/formats'
import { errors } from 'oidc-provider'
import type { SingleUseCredential } from '../checks/single-use.ts'
import { isRefusedByProvider, toProviderError, withProviderErrors } from '../errors.ts'
import { type Consumable, isStoredUnused, wrapConsume, wrapGrantHandler } from '../internals.ts'
import type { Plugin } from '../options.ts'

const KINDS = {
  AuthorizationCode: 'code',
  DeviceCode: 'code',
  BackchannelAuthenticationRequest: 'code',
  PreAuthorizedCode: 'code',
  RefreshToken: 'refresh',
  PushedAuthorizationRequest: 'request',
} as const

/** The provider's grants that consume one of those models. */
const GRANTS = [
  'authorization_code',
  'refresh_token',
  'urn:ietf:params:oauth:grant-type:device_code',
  'urn:openid:params:grant-type:ciba',
  'urn:ietf:params:oauth:grant-type:pre-authorized_code',
]

/** Records that a request has already claimed. Their `consume` is the provider's original method. */
const claimedRecords = new WeakSet<object>()

/** Describes one of the provider's records to `useOnce`. */
export function asSingleUse(
  record: Consumable,
  kind: SingleUseCredential<unknown>['kind'],
): Omit<SingleUseCredential<unknown>, 'storeTokens'> {
  return {
    kind,
    value: record.jti,
    isUnused: () => isStoredUnused(record),
    markUsed() {
      claimedRecords.add(record)
      return record.consume()
    },
  }
}

/** A running grant handler. `committed` settles when its credential has been marked as used. */
interface RunningGrant {
  handled: Promise<void>
  committed?: Promise<void>
}

export function makeConsumeAtomic({ provider, useOnce }: Plugin): void {
  const running = new WeakMap<object, RunningGrant>()
  for (const grantType of GRANTS) {
    wrapGrantHandler(provider, grantType, (handler) => async (ctx) => {
      const grant: RunningGrant = { handled: Promise.resolve(ctx).then(handler) }
      running.set(ctx, grant)
      await grant.handled.finally(() => withProviderErrors(ctx, async () => grant.committed))
    })
  }

  for (const [model, kind] of Object.entries(KINDS)) {
    wrapConsume(provider, model, (ctx, record, consume) => {
      if (claimedRecords.has(record)) return consume()
      const credential = asSingleUse(record, kind)
      const grant = running.get(ctx)
      return new Promise<void>((resolve, reject) => {
        if (!grant) return useOnce({ ...credential, storeTokens: async () => {} }).then(resolve, reject)
        // The handler continues once it holds the claim. The mark is written after it has stored the tokens.
        const storeTokens = (): Promise<void> => {
          grant.committed = committed
          resolve()
          return grant.handled.catch(ignoreClientError)
        }
        const committed = useOnce({ ...credential, storeTokens })
        return committed.catch(reject)
      }).catch((error: unknown) => {
        const isUsedUri = kind === 'request' && error instanceof Refusal && error.reason === 'token_replayed'
        throw isUsedUri
          ? new errors.InvalidRequestUri('request_uri was already used')
          : toProviderError(ctx, error)
      })
    })
  }
}

/**
 * A request that the provider refuses after `consume` has still used its code. One that hits a server error
 * has not.
 */
function ignoreClientError(error: unknown): void {
  if (!isRefusedByProvider(error)) throw error
}
