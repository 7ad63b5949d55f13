import { type AccessToken, type Client, errors, type Grant, type RefreshToken } from 'oidc-provider'
import { GTY } from '../storage/binding-markers.ts'

/** A token exchange whose envelope and tokens have been verified. The policy decides whether to allow it. */
export interface Exchange {
  client: Client
  /** The client's own token. The client has proved possession of its key. */
  actor: AccessToken | RefreshToken
  /** The token to exchange. It came without an envelope, so nobody has proved possession of its key. */
  subject: AccessToken
  /**
   * The subject token's grant. It is unset for a token without one, and for a JWT from a grant other than
   * EPOP's.
   */
  grant: Grant | undefined
  /** The scopes that the new token would have. */
  scopes: readonly string[]
  /** The resource that the new token would be for. It is unset for a UserInfo token. */
  resource: string | undefined
}

/** Allows an exchange by returning `true`. It may throw one of oidc-provider's errors. */
export type ExchangePolicy = (exchange: Exchange) => boolean | Promise<boolean>

/**
 * The default exchange policy, which lets a client exchange only its own tokens. The subject token must not
 * be bound to another key, and the new token gets no additional scope. For another resource, the subject
 * token must be bound and must not itself come from an exchange, and the user must have granted that
 * resource. At a public client, a Bearer subject token must belong to the same user as the actor token.
 *
 * @example
 * enableEpop(provider, { allowExchange: (exchange) => isGateway(exchange) || ownTokensOnly(exchange) })
 */
export function ownTokensOnly({ client, actor, subject, grant, scopes, resource }: Exchange): boolean {
  if (subject.clientId !== client.clientId) return false
  if (subject.isSenderConstrained() && subject.jkt !== actor.jkt) return false
  const isSameUser = subject.accountId !== undefined && subject.accountId === actor.accountId
  // Otherwise any user could bind another user's stolen Bearer token to a key of their own.
  if (!subject.jkt && !isSameUser && isOnUserDevices(client)) return false

  const excess = scopes.filter((scope) => !subject.scopes.has(scope))
  if (excess.length > 0) throw new errors.InvalidScope('the subject token lacks a scope', excess.join(' '))
  const isSameResource = resource === subject.aud
  // Otherwise a stolen Bearer token could be traded for access to other resources, in one exchange or in two.
  const wasAlwaysBound = Boolean(subject.jkt) && subject.gty !== GTY.exchange
  if (!isSameResource && !(wasAlwaysBound && scopes.length > 0)) return false
  if (!grant) return isSameResource
  const granted = (resource ? grant.getResourceScope(resource) : grant.getOIDCScope()).split(' ')
  return scopes.every((scope) => granted.includes(scope))
}

/** Whether any user of the client can authenticate as it. An attestation identifies the app, not its user. */
function isOnUserDevices({ clientAuthMethod = 'none' }: Client): boolean {
  return clientAuthMethod === 'none' || clientAuthMethod.startsWith('attest_')
}
