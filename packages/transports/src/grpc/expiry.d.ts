import type { Auth } from '@epop/core';
import type { Metadata, ServerInterceptingCall, ServerInterceptingCallInterface } from '@grpc/grpc-js';
/**
 * Wraps a verified call so that it ends when its token expires. The status is queued behind messages that the
 * client has not read, so messages are blocked here too. Otherwise a client that reads nothing could keep
 * writing.
 */
export declare function endCallAtExpiry(call: ServerInterceptingCallInterface, callerOf: (metadata: Metadata) => Auth | undefined, now: () => number): ServerInterceptingCall;
