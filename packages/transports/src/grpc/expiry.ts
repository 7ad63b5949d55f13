import type { Auth } from '@epop/core'
import type { Metadata, ServerInterceptingCall, ServerInterceptingCallInterface } from '@grpc/grpc-js'
import * as grpc from '@grpc/grpc-js'
import { atExpiry } from '../shared/expiry.ts'

const EXPIRED = { code: grpc.status.UNAUTHENTICATED, details: 'The credential has expired' }

/**
 * Wraps a verified call so that it ends with its token. The status waits behind whatever the client
 * has yet to read, so messages are stopped here too: else a client that reads nothing could go on writing.
 */
export function endingAtExpiry(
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
          if (auth) cancel = atExpiry(auth, now, end)
          untilExpiry(metadata, pass)
        },
        onReceiveMessage: untilExpiry,
        // A handler must not take a stream that was cut short for a whole one.
        onReceiveHalfClose: (pass) => untilExpiry(undefined, pass),
        // grpc-js calls this however a call ends.
        onCancel: () => cancel?.(),
      }),
    sendMessage: untilExpiry,
  })
}
