// The provider reads a code, finds it unused, marks it, and then stores the tokens. Simultaneous requests
// all pass that read, and a fault after the mark loses the session. So each `consume` becomes a handover.
import { Refusal } from '@epop/core/internal/formats'
import { errors } from 'oidc-provider'
import { inRoute, isRefusedByProvider, providerError } from './errors.ts'
import { wrapConsume, wrapGrantHandler } from './internals.ts'
import type { Plugin } from './plugin.ts'
import { inHandover, singleUseOf } from './single-use.ts'

const KINDS = {
  AuthorizationCode: 'code',
  DeviceCode: 'code',
  BackchannelAuthenticationRequest: 'code',
  PreAuthorizedCode: 'code',
  RefreshToken: 'refresh',
  PushedAuthorizationRequest: 'request',
} as const

/** The provider's grants that consume one of those. */
const GRANTS = [
  'authorization_code',
  'refresh_token',
  'urn:ietf:params:oauth:grant-type:device_code',
  'urn:openid:params:grant-type:ciba',
  'urn:ietf:params:oauth:grant-type:pre-authorized_code',
]

/** A grant's handler while it runs, and the handover that waits for it. */
interface Running {
  handled: Promise<void>
  handedOver?: Promise<void>
}

export function guardConsume({ provider, handOver }: Plugin): void {
  const running = new WeakMap<object, Running>()
  for (const grantType of GRANTS) {
    wrapGrantHandler(provider, grantType, (handler) => async (ctx) => {
      const grant: Running = { handled: Promise.resolve(ctx).then(handler) }
      running.set(ctx, grant)
      await grant.handled.finally(() => inRoute(ctx, async () => grant.handedOver))
    })
  }

  for (const [model, kind] of Object.entries(KINDS)) {
    wrapConsume(provider, model, (ctx, record, consume) => {
      if (inHandover.has(record)) return consume()
      const use = singleUseOf(record, kind)
      const grant = running.get(ctx)
      return new Promise<void>((proceed, refuse) => {
        if (!grant) return handOver({ ...use, replace: async () => {} }).then(proceed, refuse)
        // The handler goes on once it has the turn, and the mark is written when it has stored the tokens.
        const replace = (): Promise<void> => {
          grant.handedOver = handedOver
          proceed()
          return grant.handled.catch(unlessRefused)
        }
        const handedOver = handOver({ ...use, replace })
        return handedOver.catch(refuse)
      }).catch((error: unknown) => {
        const isUsedUri = kind === 'request' && error instanceof Refusal && error.reason === 'token_replayed'
        throw isUsedUri
          ? new errors.InvalidRequestUri('request_uri was already used')
          : providerError(ctx, error)
      })
    })
  }
}

/** A request that the provider refuses after `consume` has used its code. One that meets a fault has not. */
function unlessRefused(error: unknown): void {
  if (!isRefusedByProvider(error)) throw error
}
