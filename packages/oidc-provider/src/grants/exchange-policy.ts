import { type AccessToken, type Client, errors, type Grant, type RefreshToken } from 'oidc-provider'
import { GTY } from '../records.ts'

/** A token exchange whose envelope and tokens are genuine and live. What remains is whether to allow it. */
export interface Exchange {
  client: Client
  /** The client's own token, whose key it has proved to hold. */
  actor: AccessToken | RefreshToken
  /** The token to exchange. It came bare, so nobody has proved to hold its key. */
  subject: AccessToken
  /** The subject token's grant. A JWT from a grant other than EPOP's tells none. */
  grant: Grant | undefined
  /** What the new token would have. */
  scopes: readonly string[]
  resource: string | undefined
}

/** Allows an exchange by returning `true`. It may throw one of oidc-provider's errors. */
export type ExchangePolicy = (exchange: Exchange) => boolean | Promise<boolean>

/**
 * The default policy. A client may exchange its own tokens, unless they are bound to another key, for
 * no more scope. For another resource the token must be bound and not itself come from an exchange,
 * and the user must have granted that resource. At a public client, a Bearer token must be the actor's user's.
 *
 * @example
 * enableEpop(provider, { allowExchange: (exchange) => isGateway(exchange) || ownTokensOnly(exchange) })
 */
export function ownTokensOnly({ client, actor, subject, grant, scopes, resource }: Exchange): boolean {
  if (subject.clientId !== client.clientId) return false
  if (subject.isSenderConstrained() && subject.jkt !== actor.jkt) return false
  const isSameUser = subject.accountId !== undefined && subject.accountId === actor.accountId
  // Else any user could bind another's stolen Bearer token to a key of their own.
  if (!subject.jkt && !isSameUser && runsAtItsUsers(client)) return false

  const excess = scopes.filter((scope) => !subject.scopes.has(scope))
  if (excess.length > 0) throw new errors.InvalidScope('the subject token lacks a scope', excess.join(' '))
  const isSameResource = resource === subject.aud
  // Else a stolen Bearer token would open more than it does by itself, at once or in two exchanges.
  const wasAlwaysBound = Boolean(subject.jkt) && subject.gty !== GTY.exchange
  if (!isSameResource && !(wasAlwaysBound && scopes.length > 0)) return false
  if (!grant) return isSameResource
  const granted = (resource ? grant.getResourceScope(resource) : grant.getOIDCScope()).split(' ')
  return scopes.every((scope) => granted.includes(scope))
}

/** Every user of such a client can speak as it. An attestation vouches for the app, not for who holds it. */
function runsAtItsUsers({ clientAuthMethod = 'none' }: Client): boolean {
  return clientAuthMethod === 'none' || clientAuthMethod.startsWith('attest_')
}
