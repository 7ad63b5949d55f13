import { type AccessToken, type Client, type Grant, type RefreshToken } from 'oidc-provider';
/** A token exchange whose envelope and tokens have been verified. The policy decides whether to allow it. */
export interface Exchange {
    client: Client;
    /** The client's own token. The client has proved possession of its key. */
    actor: AccessToken | RefreshToken;
    /** The token to exchange. It came without an envelope, so nobody has proved possession of its key. */
    subject: AccessToken;
    /**
     * The subject token's grant. It is unset for a token without one, and for a JWT from a grant other than
     * EPOP's.
     */
    grant: Grant | undefined;
    /** The scopes that the new token would have. */
    scopes: readonly string[];
    /** The resource that the new token would be for. It is unset for a UserInfo token. */
    resource: string | undefined;
}
/** Allows an exchange by returning `true`. It may throw one of oidc-provider's errors. */
export type ExchangePolicy = (exchange: Exchange) => boolean | Promise<boolean>;
/**
 * The default exchange policy, which lets a client exchange only its own tokens. The subject token must not
 * be bound to another key, and the new token gets no additional scope. For another resource, the subject
 * token must be bound and must not itself come from an exchange, and the user must have granted that
 * resource. At a public client, a Bearer subject token must belong to the same user as the actor token.
 *
 * @example
 * enableEpop(provider, { allowExchange: (exchange) => isGateway(exchange) || ownTokensOnly(exchange) })
 */
export declare function ownTokensOnly({ client, actor, subject, grant, scopes, resource }: Exchange): boolean;
