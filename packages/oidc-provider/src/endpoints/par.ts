import { Refusal } from '@epop/core/internal/formats'
import { errors } from 'oidc-provider'
import { openDeclaration, spend } from '../checks/envelopes.ts'
import { inRoute } from '../errors.ts'
import { beforePushedRequestSave, type Context, onParameter } from '../internals.ts'
import type { Plugin } from '../plugin.ts'
import { isPushedKey, pushedKey } from '../records.ts'
import { type CopyCheck, createCopyCheck } from './par-copies.ts'

const ROUTE = 'pushed_authorization_request'

/** EPOP §6.1.7. Runs when the provider has accepted the client and the request, and is about to store it. */
export function addPar(plugin: Plugin): void {
  // The provider carries a pushed key to the code in this parameter, which anyone can put into a URL.
  onParameter(plugin.provider, 'dpop_jkt', ({ oidc: { entities } }, value) => {
    if (isPushedKey(value) && value !== entities.PushedAuthorizationRequest?.dpopJkt) {
      throw new errors.InvalidRequest('dpop_jkt must be the thumbprint of a key')
    }
  })

  const isOnlyCopy = createCopyCheck(plugin.provider)
  beforePushedRequestSave(plugin.provider, async (ctx, request) => {
    if (ctx.oidc.route !== ROUTE) return
    if (ctx.oidc.body?.epop === undefined && plugin.policy.posture !== 'required') return
    if (request.dpopJkt) throw new errors.InvalidRequest('a code is bound by DPoP or by EPOP, not by both')
    request.dpopJkt = pushedKey(await inRoute(ctx, () => declaredKey(ctx, plugin, isOnlyCopy)))
  })
}

async function declaredKey(
  ctx: Context,
  { policy, endpoint }: Plugin,
  isOnlyCopy: CopyCheck,
): Promise<string> {
  const { body, params, client } = ctx.oidc
  const opened = await openDeclaration(body?.epop, endpoint(ROUTE), policy)
  if (!params?.code_challenge) throw new errors.InvalidRequest('code_challenge is required')
  if (String(params.response_type).split(' ').includes('token')) {
    throw new errors.InvalidRequest('response_type must not ask for an unbound token')
  }
  // Anyone can speak as a public client, and must not fill the store that APIs depend on.
  if (client?.clientAuthMethod !== 'none') await spend(opened, policy)
  // An envelope names no client, so every `jti` also goes where the request goes: the provider's storage.
  const until = Math.ceil(Date.now() / 1000 + policy.maxAge + 2 * policy.clockSkew)
  for (const { jti } of opened.proofs) {
    if (!(await isOnlyCopy(jti, until))) throw new Refusal('replayed', undefined, jti)
  }
  return opened.jkt
}
