import { Refusal } from '@epop/core/internal/formats'
import { type AuthorizationCode, errors } from 'oidc-provider'
import { claimProofs, verifyDeclarationEnvelope } from '../checks/envelopes.ts'
import { checkPkce, type GrantContext, loadHelpers } from '../internals.ts'
import type { Plugin } from '../options.ts'
import { asSingleUse } from '../storage/atomic-consume.ts'
import { GTY, pushedKey } from '../storage/binding-markers.ts'
import { endSession } from '../storage/retired-keys.ts'
import { REFRESH_GRANT } from './grant-types.ts'
import { checkSource, prepareAccessToken, saveRefreshToken, tokenResponse } from './issue-tokens.ts'

export const CODE_PARAMETERS: readonly string[] = ['epop', 'code', 'code_verifier', 'redirect_uri']

/** RFC 7636 §4.1. */
const VERIFIER = /^[\w.~-]{43,128}$/

/** Handles EPOP's authorization code grant (EPOP §6.1.2). */
export async function codeGrant(ctx: GrantContext, plugin: Plugin): Promise<void> {
  const { provider, policy, endpoint, useOnce } = plugin
  const helpers = await loadHelpers()
  const { params, client } = ctx.oidc
  const verified = await verifyDeclarationEnvelope(params.epop, endpoint('token'), policy)
  const { jkt } = verified
  // §11.7: without PKCE, whoever intercepts a code could bind it to a key of their own. The verifier's syntax
  // is checked before the look-up, so that the error does not reveal whether the code exists.
  if (!params.code || !VERIFIER.test(params.code_verifier ?? '')) {
    throw new errors.InvalidRequest('code and a well-formed code_verifier are required')
  }

  const code = await helpers.findGrantSource<AuthorizationCode>(
    provider,
    ctx,
    provider.AuthorizationCode,
    params.code,
    'code',
  )
  if (code.codeChallengeMethod !== 'S256') throw new errors.InvalidGrant('the code was issued without PKCE')
  checkPkce(params.code_verifier, code.codeChallenge, code.codeChallengeMethod)
  if (params.redirect_uri !== undefined && params.redirect_uri !== code.redirectUri) {
    throw new errors.InvalidGrant('redirect_uri mismatch')
  }
  // §6.1.7: only the pushed key can redeem the code. A code that is bound by DPoP matches no envelope.
  if (code.dpopJkt && code.dpopJkt !== pushedKey(jkt)) throw new Refusal('key_mismatch', code.dpopJkt, jkt)
  const grant = await checkSource(ctx, code)

  await claimProofs(verified, policy)
  if ('consumed' in code && code.consumed) {
    await endSession(ctx, { grantId: code.grantId, jkt })
    throw new errors.InvalidGrant('code already consumed')
  }

  const issuance = { source: code, grant, scopes: code.scopes, gty: GTY.code, jkt }
  const accessToken = await prepareAccessToken(ctx, issuance)
  const canRefresh =
    client.grantTypeAllowed(REFRESH_GRANT) && (await helpers.shouldIssueRefreshToken(provider, ctx, code))
  ctx.body = await useOnce({
    ...asSingleUse(code, 'code'),
    async storeTokens() {
      const refreshToken = canRefresh ? await saveRefreshToken(ctx, issuance, accessToken) : undefined
      return tokenResponse(ctx, issuance, accessToken, refreshToken)
    },
  })
}
