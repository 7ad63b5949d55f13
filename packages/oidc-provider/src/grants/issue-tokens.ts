// The steps that the code and refresh grants share, from a verified code or refresh token to the response.
import { type AccessToken, errors, type Grant } from 'oidc-provider'
import { type GrantContext, loadHelpers, newRefreshToken, type Source } from '../internals.ts'
import { saveAccessToken } from '../storage/jwt-records.ts'
import { reinstateKey } from '../storage/retired-keys.ts'

/** A verified code or refresh token, and what is to be issued from it. */
export interface Issuance {
  source: Source
  grant: Grant
  scopes: Set<string>
  gty: string
  jkt: string
}

/** The fields that a refresh token inherits from its code or from the previous refresh token. */
const INHERITED = [
  ...['accountId', 'acr', 'amr', 'authTime', 'claims', 'nonce', 'rar', 'resource', 'scope'],
  ...['grantId', 'expiresWithSession', 'sessionUid', 'sid', 'attestationJkt', 'iiat'],
]

/**
 * Runs the provider's own checks of a code or refresh token: its expiry, grant, account and client
 * attestation.
 */
export async function checkSource(ctx: GrantContext, source: Source): Promise<Grant> {
  const { provider } = ctx.oidc
  const helpers = await loadHelpers()
  if (source.isExpired) throw new errors.InvalidGrant(`${source.kind} is expired`)
  const grant = await helpers.validateGrant(provider, ctx, String(source.grantId))
  if (source.attestationJkt) {
    if (!ctx.oidc.clientAttestation) throw new errors.InvalidGrant('client attestation is missing')
    await helpers.checkAttestBinding(ctx, source)
  }
  ctx.oidc.entity(source.kind, source)
  ctx.oidc.entity('Grant', grant)
  const account = await helpers.findAccount(provider, ctx, String(source.accountId), source)
  if (!account || source.accountId !== grant.accountId) throw new errors.InvalidGrant('account not found')
  ctx.oidc.entity('Account', account)
  return grant
}

/**
 * Creates the access token with its resource and scope, or throws if those are not allowed. It stores
 * nothing.
 */
export async function prepareAccessToken(ctx: GrantContext, issuance: Issuance): Promise<AccessToken> {
  const { source, grant, scopes, gty, jkt } = issuance
  const { provider, client } = ctx.oidc
  const helpers = await loadHelpers()
  const { expiresWithSession, sessionUid, sid } = source
  const owner = { client, accountId: String(source.accountId), grantId: grant.jti }
  const token = new provider.AccessToken({ ...owner, expiresWithSession, sessionUid, sid, gty, jkt })
  await helpers.resolveAndApplyResource(provider, ctx, source, token, grant, scopes)
  await helpers.applyAuthorizationDetails(provider, ctx, token, source)
  helpers.assertResourceAuthorization(token, grant, scopes)
  return token
}

/**
 * Saves a refresh token. EPOP §4 binds it to the key for every client, whereas DPoP does so only for public
 * clients. Without `exp`, the provider's `ttl` setting applies.
 */
export async function saveRefreshToken(
  ctx: GrantContext,
  { source, gty, jkt }: Issuance,
  accessToken: AccessToken,
  exp?: number,
): Promise<string> {
  const { provider, client } = ctx.oidc
  const helpers = await loadHelpers()
  const inherited = Object.fromEntries(Object.entries(source).filter(([name]) => INHERITED.includes(name)))
  const rotations = source.kind === 'RefreshToken' ? (source.rotations ?? 0) + 1 : 0
  const token = newRefreshToken(provider, { ...inherited, client, rotations, exp, gty, jkt })
  await helpers.applyRefreshTokenBindings(provider, ctx, accessToken, token)
  ctx.oidc.entity('RefreshToken', token)
  await reinstateKey(provider, token)
  return token.save()
}

/** Saves the access token, signs the ID token, and returns the response's body. */
export async function tokenResponse(
  ctx: GrantContext,
  { source, grant, scopes }: Issuance,
  token: AccessToken,
  refreshToken: string | undefined,
): Promise<object> {
  const { provider } = ctx.oidc
  const helpers = await loadHelpers()
  ctx.oidc.entity('AccessToken', token)
  return helpers.buildTokenResponse(provider, {
    accessToken: await saveAccessToken(provider, token),
    idToken: await helpers.issueIdToken(provider, ctx, source, token, grant, scopes),
    tokenType: token.tokenType,
    expiresIn: token.expiration,
    scope: token.scope,
    authorizationDetails: token.rar,
    refreshToken,
  })
}
