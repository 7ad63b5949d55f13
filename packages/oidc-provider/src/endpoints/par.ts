import { Refusal } from '@epop/core/internal/formats'
import type Provider from 'oidc-provider'
import { errors } from 'oidc-provider'
import { claimProofs, verifyDeclarationEnvelope } from '../checks/envelopes.ts'
import { withProviderErrors } from '../errors.ts'
import { beforePushedRequestSave, type Context, isUniqueId, onParameter } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { isPushedKey, pushedKey } from '../storage/binding-markers.ts'
import { recordsOf } from '../storage/plugin-records.ts'

const ROUTE = 'pushed_authorization_request'

/**
 * Adds envelopes to pushed authorization requests (EPOP §6.1.7). They are checked just before the request is
 * stored.
 */
export function addPar(plugin: Plugin): void {
  // The provider carries a pushed key to the code in this parameter, which anyone can put into a URL.
  onParameter(plugin.provider, 'dpop_jkt', ({ oidc: { entities } }, value) => {
    if (isPushedKey(value) && value !== entities.PushedAuthorizationRequest?.dpopJkt) {
      throw new errors.InvalidRequest('dpop_jkt must be the thumbprint of a key')
    }
  })

  const isFirstUse = createReplayCheck(plugin.provider)
  beforePushedRequestSave(plugin.provider, async (ctx, request) => {
    if (ctx.oidc.route !== ROUTE) return
    if (ctx.oidc.body?.epop === undefined && plugin.policy.posture !== 'required') return
    if (request.dpopJkt) throw new errors.InvalidRequest('a code is bound by DPoP or by EPOP, not by both')
    request.dpopJkt = pushedKey(await withProviderErrors(ctx, () => declaredKey(ctx, plugin, isFirstUse)))
  })
}

async function declaredKey(
  ctx: Context,
  { policy, endpoint }: Plugin,
  isFirstUse: ReplayCheck,
): Promise<string> {
  const { body, params, client } = ctx.oidc
  const verified = await verifyDeclarationEnvelope(body?.epop, endpoint(ROUTE), policy)
  if (!params?.code_challenge) throw new errors.InvalidRequest('code_challenge is required')
  if (String(params.response_type).split(' ').includes('token')) {
    throw new errors.InvalidRequest('response_type must not ask for an unbound token')
  }
  // Anyone can act as a public client, so its requests must not fill the replay store that APIs depend on.
  if (client?.clientAuthMethod !== 'none') await claimProofs(verified, policy)
  // An envelope could be replayed under another client's id, so every `jti` is also recorded in the
  // provider's storage.
  const until = Math.ceil(Date.now() / 1000 + policy.maxAge + 2 * policy.clockSkew)
  for (const { jti } of verified.proofs) {
    if (!(await isFirstUse(jti, until))) throw new Refusal('replayed', undefined, jti)
  }
  return verified.jkt
}

/** Records a `jti` until `exp`, in seconds. It returns `true` to at most one caller across all instances. */
type ReplayCheck = (jti: string, exp: number) => Promise<boolean>

/**
 * An adapter has no atomic write, so this uses Lamport's splitter. A request writes a random marker, checks
 * and records the `jti`, and then reads the marker back. If two requests both found the `jti` new, both wrote
 * their markers before either read one back, so at most one finds its own. Copies at several instances may
 * all be refused.
 */
function createReplayCheck(provider: Provider): ReplayCheck {
  const markers = recordsOf(provider, 'push')
  // Within one process the first copy wins, so that copies there do not overwrite each other's markers.
  const inProgress = new Set<string>()
  return async (jti, exp) => {
    if (inProgress.has(jti)) return false
    inProgress.add(jti)
    try {
      const text = crypto.randomUUID()
      await markers.write(jti, { text, exp })
      if (!(await isUniqueId(provider, 'epop', jti, exp))) return false
      const last = await markers.read(jti)
      // An adapter that reads from a replica may show no marker yet. That does not mean that there is a copy.
      return last === undefined || last.text === text
    } finally {
      inProgress.delete(jti)
    }
  }
}
