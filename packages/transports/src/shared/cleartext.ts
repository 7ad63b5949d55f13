// EPOP §11.5 requires TLS, since an envelope contains the access token. The application owns the connection, and a
// service mesh may encrypt it where we cannot see, so the senders only warn.
import { printable } from '@epop/core/internal/util'

const LOOPBACK = /^(localhost|(::ffff:)?127(\.\d+){3}|::1)$/i

/** Takes a host name, or an IP address with or without brackets. */
export function isLoopback(host: string): boolean {
  return LOOPBACK.test(host.replace(/^\[(.*)\]$/, '$1'))
}

export function warnAboutCleartext(protocol: string, host: string): void {
  console.warn(
    `epop: the ${protocol} connection to ${printable(host)} has no verified TLS, so others may read its access tokens`,
  )
}
