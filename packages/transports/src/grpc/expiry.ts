import type { Auth } from '@epop/core'
import type { Metadata, ServerInterceptingCall, ServerInterceptingCallInterface } from '@grpc/grpc-js'
import * as grpc from '@grpc/grpc-js'
import { onTokenExpiry } from '../shared/guard.ts'

const EXPIRED = { code: grpc.status.UNAUTHENTICATED, details: 'The credential has expired' }

/**
 * Wraps a verified call so that it ends when its token expires. The status is queued behind messages that the
 * client has not read, so messages are blocked here too. Otherwise a client that reads nothing could keep
 * writing.
 */
export function endCallAtExpiry(
  call: ServerInterceptingCallInterface,
  callerOf: (metadata: Metadata) => Auth | undefined,
  now: () => number,
): ServerInterceptingCall {
  let hasExpired = false
  let cancel: (() => void) | undefined

  function end(): void {
    hasExpired = true
    call.sendStatus(EXPIRED)
  }

  function untilExpiry<T>(value: T, pass: (value: T) => void): void {
    if (!hasExpired) pass(value)
  }

  return new grpc.ServerInterceptingCall(call, {
    start: (next) =>
      next({
        onReceiveMetadata(metadata, pass) {
          const auth = callerOf(metadata)
          if (auth) cancel = onTokenExpiry(auth, now, end)
          untilExpiry(metadata, pass)
        },
        onReceiveMessage: untilExpiry,
        // A handler must not mistake a stream that was cut short for a complete one.
        onReceiveHalfClose: (pass) => untilExpiry(undefined, pass),
        // grpc-js calls this however a call ends.
        onCancel: () => cancel?.(),
      }),
    sendMessage: untilExpiry,
  })
}
