// The initial client response: RFC 7628 §3.1, with the GS2 header of RFC 5801 §4.
import { option } from '@epop/core/internal/options'

/** The mechanisms that carry an envelope, in the order in which to advertise them (EPOP §6.2.3.2). */
export const SASL_MECHANISMS: readonly ['OAUTHEPOP', 'OAUTHBEARER'] = Object.freeze([
  'OAUTHEPOP',
  'OAUTHBEARER',
] as const)

/** The `rctx.method` of a SASL envelope. The draft names none. */
export const METHOD = 'AUTHENTICATE'

export const SEPARATOR = '\x01'

export interface InitialResponse {
  authzid?: string
  auth: string
  host?: string
  port?: string
}

const MAX_BYTES = 16 * 1024
const KEYS = ['host', 'port', 'auth'] as const
// `p=` asks for channel binding, which these mechanisms do not have.
const GS2_HEADER = /^[ny],(?:a=((?:[^,=\p{Cc}]|=2C|=3D)+))?,$/u
const PAIR = /^([A-Za-z]+)=([ -~\t\r\n]*)$/

const decoder = new TextDecoder('utf-8', { fatal: true, ignoreBOM: true })

/** Returns `undefined` for a message that is too long, breaks the grammar, or lacks `auth`. */
export function parseInitialResponse(bytes: Uint8Array): InitialResponse | undefined {
  const text = bytes.length <= MAX_BYTES ? decode(bytes) : undefined
  if (!text?.endsWith(SEPARATOR + SEPARATOR)) return undefined
  const [first = '', ...pairs] = text.slice(0, -2).split(SEPARATOR)
  const header = GS2_HEADER.exec(first)
  if (!header) return undefined

  const fields: Partial<InitialResponse> = {}
  for (const pair of pairs) {
    const [, name, value] = PAIR.exec(pair) ?? []
    if (value === undefined) return undefined
    const key = KEYS.find((known) => known === name)
    if (!key) continue
    // A repeated field is refused, because a proxy in front of us might have read the other value.
    if (key in fields) return undefined
    fields[key] = value
  }
  const authzid = header[1]?.replace(/=2C|=3D/g, (code) => (code === '=2C' ? ',' : '='))
  return fields.auth === undefined ? undefined : { ...fields, auth: fields.auth, authzid }
}

export function formatInitialResponse(response: InitialResponse): Uint8Array {
  const name = response.authzid?.replaceAll('=', '=3D').replaceAll(',', '=2C')
  const header = name === undefined ? 'n,,' : `n,a=${name},`
  if (!GS2_HEADER.test(header)) option.wrong('authzid', 'must not hold control characters')
  const pairs = KEYS.filter((key) => response[key] !== undefined).map((key) => `${key}=${response[key]}`)
  return new TextEncoder().encode([header, ...pairs, SEPARATOR].join(SEPARATOR))
}

/** Validates the `host` and `port` options, and returns them as strings for a message. */
export function readAddress({ host, port }: { host?: string; port?: number }): {
  host?: string
  port?: string
} {
  if (host !== undefined && !/^[!-~]+$/.test(option.text(host, 'host'))) {
    option.wrong('host', 'must be ASCII without spaces')
  }
  if (port !== undefined && option.integer(port, 'port', 1) > 65535)
    option.wrong('port', 'must be at most 65535')
  return { host, port: port?.toString() }
}

function decode(bytes: Uint8Array): string | undefined {
  try {
    return decoder.decode(bytes)
  } catch {
    return undefined
  }
}
