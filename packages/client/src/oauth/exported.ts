// A stored format: later releases must read every version that an earlier one wrote.
import { option } from '@epop/core/internal/options'
import { isRecord, parseObject } from '@epop/core/internal/util'
import { exportKeyPair, importKeyPair } from '../key-file.ts'
import { FLOWS, type Issuer } from './issuer.ts'
import type { SessionState } from './token-request.ts'

/** A session as plain JSON. It holds the private key and the tokens, so keep it as secret as a password. */
export interface ExportedSession extends Omit<SessionState, 'keyPair' | 'pendingKeyPair'> {
  version: 1
  issuer: string
  clientId: string
  key: JsonWebKey
  /** The new key of a rotation whose reply has not come. */
  pendingKey?: JsonWebKey | undefined
}

export async function exportState(issuer: Issuer, state: SessionState): Promise<ExportedSession> {
  const { keyPair, pendingKeyPair, ...rest } = state
  const [key, pendingKey] = [
    await exportKeyPair(keyPair),
    pendingKeyPair && (await exportKeyPair(pendingKeyPair)),
  ]
  const exported = { version: 1, issuer: issuer.url, clientId: issuer.clientId, key, pendingKey, ...rest }
  // A copy without gaps, which any store gives back as it was.
  return JSON.parse(JSON.stringify(exported))
}

export async function importState(issuer: Issuer, stored: ExportedSession | string): Promise<SessionState> {
  const json: unknown = typeof stored === 'string' ? parseObject(new TextEncoder().encode(stored)) : stored
  if (!isRecord(json) || json.version === undefined)
    option.wrong('session', 'must come from session.export()')
  const { version, issuer: url, clientId, key, pendingKey, ...rest } = json as unknown as ExportedSession
  if (version !== 1) option.wrong('session.version', 'is not one that this release can read')
  // Its refresh token must go to no other issuer.
  if (url !== issuer.url) option.wrong('session.issuer', "is not this client's issuer")
  if (clientId !== issuer.clientId) option.wrong('session.clientId', "is not this client's id")
  option.oneOf(rest.flow, 'session.flow', FLOWS)
  option.text(rest.accessToken, 'session.accessToken')
  option.optional(rest.refreshToken, 'session.refreshToken', option.text)
  if (!Number.isFinite(rest.obtainedAt)) option.wrong('session.obtainedAt', 'must be a number')
  if (!Number.isFinite(rest.expiresAt ?? 0)) option.wrong('session.expiresAt', 'must be a number')
  // What was stored once must be stored again.
  const read = (jwk: JsonWebKey): Promise<CryptoKeyPair> => importKeyPair(jwk, { extractable: true })
  return {
    ...rest,
    expiresAt: rest.expiresAt ?? undefined,
    keyPair: await read(key),
    ...(pendingKey && { pendingKeyPair: await read(pendingKey) }),
  }
}
