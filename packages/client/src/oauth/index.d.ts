export { ClientSecretJwt, ClientSecretPost, PrivateKeyJwt, ResponseBodyError } from 'oauth4webapi';
export { createOAuthClient, type OAuthClient, type OAuthClientOptions } from './client.ts';
export type { ClientCredentialsOptions, ExchangeOptions } from './grants.ts';
export type { Login, LoginOptions, PendingLogin } from './login.ts';
export type { Session, SessionLock, StoreOptions } from './session/session.ts';
export type { ExportedSession, SessionState } from './session/state.ts';
