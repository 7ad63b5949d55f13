// A session's state, and its JSON form. Both are stored formats: later releases must read what earlier ones wrote.
import { option } from '@epop/core/internal/options'
import { isRecord, parseObject } from '@epop/core/internal/util'
import type * as oauth from 'oauth4webapi'
import { type AuthorizationServer, FLOWS, type Flow } from '../authorization-server.ts'
import { exportSessionKey, type SessionKeys } from './stored-keys.ts'

/** A key and the tokens that are bound to it. They change together, so always store them together. */
export interface SessionState {
  /** Whether the tokens came from EPOP's grants or from the standard grants with DPoP. */
  flow: Flow
  keyPair: CryptoKeyPair
  accessToken: string
  refreshToken?: string | undefined
  /** When the access token was requested, in milliseconds since 1970 by the local clock. */
  obtainedAt: number
  /** When the access token expires, in milliseconds since 1970 by the local clock. */
  expiresAt?: number | undefined
  scope?: string | undefined
  /** The API that the tokens were requested for (RFC 8707). */
  resource?: string | undefined
  /** The ID token from the login. */
  idToken?: string | undefined
  /** The validated claims of that ID token. */
  claims?: oauth.IDToken | undefined
  /** The new key of a rotation that the issuer has not confirmed. The next renewal completes that rotation. */
  pendingKeyPair?: CryptoKeyPair | undefined
  /** In a client credentials session, the request parameters that each renewal sends again. */
  clientCredentials?: Readonly<Record<string, string>> | undefined
}

/** A session as plain JSON. It contains the private key and the tokens, so protect it like a password. */
export interface ExportedSession extends Omit<SessionState, 'keyPair' | 'pendingKeyPair'> {
  version: 1
  issuer: string
  clientId: string
  /** The session's private key, or the public half of an external key. */
  key: JsonWebKey
  /** The new key of a rotation that the issuer has not confirmed, in the same form. */
  pendingKey?: JsonWebKey | undefined
}

export async function exportState(
  server: AuthorizationServer,
  state: SessionState,
): Promise<ExportedSession> {
  const { keyPair, pendingKeyPair, ...rest } = state
  const key = await exportSessionKey(keyPair)
  const pendingKey = pendingKeyPair && (await exportSessionKey(pendingKeyPair))
  const exported = { version: 1, issuer: server.url, clientId: server.clientId, key, pendingKey, ...rest }
  // This removes undefined members, which some stores reject or turn into null.
  return JSON.parse(JSON.stringify(exported))
}

export async function importState(
  server: AuthorizationServer,
  stored: ExportedSession | string,
  keys: SessionKeys,
): Promise<SessionState> {
  const json: unknown = typeof stored === 'string' ? parseObject(new TextEncoder().encode(stored)) : stored
  if (!isRecord(json) || json.version === undefined) {
    option.wrong('session', 'must come from session.export()')
  }
  const { version, issuer, clientId, key, pendingKey, ...rest } = json as unknown as ExportedSession
  if (version !== 1) option.wrong('session.version', 'is not one that this release can read')
  // The refresh token must never be sent to another issuer.
  if (issuer !== server.url) option.wrong('session.issuer', "is not this client's issuer")
  if (clientId !== server.clientId) option.wrong('session.clientId', "is not this client's id")
  option.oneOf(rest.flow, 'session.flow', FLOWS)
  option.text(rest.accessToken, 'session.accessToken')
  option.optional(rest.refreshToken, 'session.refreshToken', option.text)
  if (!Number.isFinite(rest.obtainedAt)) option.wrong('session.obtainedAt', 'must be a number')
  if (!Number.isFinite(rest.expiresAt ?? 0)) option.wrong('session.expiresAt', 'must be a number')
  return {
    ...rest,
    expiresAt: rest.expiresAt ?? undefined,
    keyPair: await keys.import(key),
    ...(pendingKey && { pendingKeyPair: await keys.import(pendingKey) }),
  }
}
