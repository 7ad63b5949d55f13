import { randomBytes } from 'node:crypto'
import { createMoqtAuthorizer, mintMoqtToken } from '../src/index.ts'

export const NOW = 1_700_000_000
export const now = () => NOW * 1000
export const newKey = () => ({ kty: 'oct', alg: 'HS256', k: randomBytes(32).toString('base64url') })
export const key = newKey()
export const utf8 = (text: string) => new TextEncoder().encode(text)
export const bytes = (...values: number[]) => Uint8Array.from(values)
export const map = (...entries: [unknown, unknown][]) => new Map(entries)
export const reasonOf = (result) => (result.ok ? 'ok' : result.reason)

export const ACTIONS = [
  'CLIENT_SETUP',
  'SERVER_SETUP',
  'ANNOUNCE',
  'SUBSCRIBE_NAMESPACE',
  'SUBSCRIBE',
  'SUBSCRIBE_UPDATE',
  'PUBLISH',
  'FETCH',
  'TRACK_STATUS',
]
export const EVERYTHING = [{ actions: ACTIONS, namespace: {}, track: {} }]
export const target = { action: 'PUBLISH', namespace: ['example.com'], track: '/bob' }

export const mint = (claims, options = {}) => mintMoqtToken(claims, { key, now, ...options })
export const relayWith = (options = {}) => createMoqtAuthorizer({ keys: [key], now, ...options })

/** `ok` or the reason, for a token with these claims. */
export async function verdict(claims, request = {}, options = {}) {
  return reasonOf(await relayWith(options).authorize({ token: await mint(claims), ...target, ...request }))
}
