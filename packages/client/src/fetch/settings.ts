import { option } from '@epop/core/internal/options'
import type { JsonObject } from '@epop/core/internal/util'
import type { Send } from '../server.ts'

/** How requests are signed and sent. */
export interface FetchOptions {
  /** Default: EPOP, or DPoP where the API's metadata or challenge asks for it, or an envelope is too large. */
  scheme?: 'EPOP' | 'DPoP'
  /** The issuer's metadata. If given, a target whose cnonce settings differ is an error (EPOP §8.1). */
  sameCnonceAs?: Readonly<JsonObject>
  /** Allows plain HTTP beyond loopback, for a network that encrypts by other means. */
  allowHttp?: boolean
  /** Default: the global `fetch`. */
  fetch?: Send
  /** The time in milliseconds. Default: `Date.now`. */
  now?: () => number
}

export type Scheme = 'EPOP' | 'DPoP'

export interface FetchSettings extends Pick<FetchOptions, 'scheme' | 'sameCnonceAs'> {
  allowHttp: boolean
  send: Send
  now: () => number
}

export const FETCH_OPTIONS = ['scheme', 'sameCnonceAs', 'allowHttp', 'fetch', 'now'] as const

export function readFetchOptions(options: FetchOptions): FetchSettings {
  const { scheme, sameCnonceAs } = options
  if (scheme !== undefined) option.oneOf(scheme, 'scheme', ['EPOP', 'DPoP'])
  return {
    scheme,
    sameCnonceAs,
    allowHttp: option.flag(options.allowHttp, 'allowHttp'),
    send: option.callback(options.fetch, 'fetch') ?? ((url, init) => fetch(url, init)),
    now: option.callback(options.now, 'now') ?? (() => Date.now()),
  }
}
