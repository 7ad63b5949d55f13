import type { InterceptingCall } from '@grpc/grpc-js'
import { isLoopback, warnAboutCleartext } from '../shared/cleartext.ts'

type Call = Pick<InterceptingCall, 'getPeer'> & Partial<Pick<InterceptingCall, 'getAuthContext'>>

// A peer is an IP address and a port. A Unix socket's path does not match.
const IP_AND_PORT = /^([\da-f.:[\]]+):\d+$/i

/**
 * Returns a function that warns about the first call that went beyond loopback without verified TLS.
 * grpc-js tells this only once the call has been sent, and only since version 1.14.
 */
export function cleartextWarner(): (call: Call) => void {
  let hasWarned = false
  return (call) => {
    if (hasWarned) return
    const context = authContextOf(call)
    if (!context || context.transportSecurityType) return
    const host = IP_AND_PORT.exec(call.getPeer())?.[1]
    if (!host || isLoopback(host)) return
    hasWarned = true
    warnAboutCleartext('gRPC', host)
  }
}

/** The method is missing in older versions, and throws if another interceptor's call lacks it. */
function authContextOf(call: Call): { transportSecurityType?: string } | null | undefined {
  try {
    return call.getAuthContext?.()
  } catch {
    return undefined
  }
}
