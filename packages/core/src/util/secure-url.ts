import * as option from './option.ts'

const LOOPBACK = /^(localhost|127(\.\d+){3}|\[::1\])$/

/** Whether the URL is HTTPS, or HTTP to this machine. `allowHttp` allows HTTP to any host. */
export function isSecureUrl(value: unknown, allowHttp = false): value is string {
  const url = typeof value === 'string' && parseUrl(value)
  if (!url) return false
  const { protocol, hostname, username, password } = url
  const mayBePlain = allowHttp === true || LOOPBACK.test(hostname)
  return !username && !password && (protocol === 'https:' || (protocol === 'http:' && mayBePlain))
}

export function secureUrl(value: unknown, name: string, allowHttp: boolean): string {
  if (isSecureUrl(value, allowHttp)) return value
  return option.wrong(name, 'must be an https URL (http only on loopback, or with "allowHttp")')
}

/** Parses an absolute URL, or returns `undefined`. React Native has neither `URL.parse` nor `URL.canParse`. */
export function parseUrl(text: string | URL): URL | undefined {
  try {
    return new URL(text)
  } catch {
    return undefined
  }
}
