import type { Auth, EnvelopeContext, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Metadata, ServerInterceptor } from '@grpc/grpc-js'
import * as grpc from '@grpc/grpc-js'
import { epopSettings, errorReporter, prepareRule } from '../shared/guard.ts'
import { envelopeAfterScheme } from '../shared/wire-format.ts'
import { contextOf } from './context.ts'
import { endCallAtExpiry } from './expiry.ts'

/** The gRPC call, as a rule's functions receive it. */
export interface GrpcContext extends EnvelopeContext {
  /** The method's path, such as `/helloworld.Greeter/SayHello`. */
  path: string
  metadata: Metadata
}

/** The options of `serverInterceptor`. */
export interface ServerInterceptorOptions {
  rule?: StrictRule<GrpcContext>
  /** Paths that need no credential, such as `/grpc.health.v1.Health/Check`. */
  publicPaths?: readonly string[]
  /** Ends a streaming call as UNAUTHENTICATED when its token expires. Default: false. */
  endAtExpiry?: boolean
  /** Receives errors from the rule's `authorize`. The call then ends as INTERNAL. Default: `console.error`. */
  onError?: (error: unknown) => void
}

// The texts are fixed, so that they do not reveal which check failed (EPOP §5.1).
const UNAUTHENTICATED = { code: grpc.status.UNAUTHENTICATED, details: 'The credential is not valid' }
const PERMISSION_DENIED = { code: grpc.status.PERMISSION_DENIED, details: 'The call is not allowed' }
const UNAVAILABLE = { code: grpc.status.UNAVAILABLE, details: 'The credential cannot be checked right now' }
const INTERNAL = { code: grpc.status.INTERNAL, details: 'Internal error' }

const callers = new WeakMap<Metadata, Auth>()

/**
 * Makes a server interceptor that verifies each call's envelope before its handler starts.
 *
 * @example
 * new Server({ interceptors: [serverInterceptor(verifier, { rule: { scope: 'greet' } })] })
 */
export function serverInterceptor(
  verifier: Verifier,
  options: ServerInterceptorOptions = {},
): ServerInterceptor {
  // An older server would ignore its `interceptors` option, and so let every call in.
  if (!('ServerInterceptingCall' in grpc))
    throw new TypeError('epop: serverInterceptor needs @grpc/grpc-js 1.10 or later')
  options = option.copy(options, 'options', ['rule', 'publicPaths', 'endAtExpiry', 'onError'])
  const rule = prepareRule(verifier, options.rule)
  const publicPaths = readPaths(options.publicPaths ?? [])
  const endAtExpiry = option.flag(options.endAtExpiry, 'endAtExpiry')
  const { now } = epopSettings(verifier)
  const report = errorReporter(options.onError)

  return ({ path, requestStream, responseStream }, call) => {
    if (publicPaths.includes(path)) return new grpc.ServerInterceptingCall(call)

    // grpc-js starts no handler and passes on no message until `admit` is called.
    function onReceiveMetadata(metadata: Metadata, admit: (metadata: Metadata) => void): void {
      const envelope = envelopeAfterScheme(metadata.get('authorization').join())
      // Handlers log and forward metadata, and the envelope holds the token (EPOP §11.5).
      metadata.remove('authorization')
      verifier.verifyEnvelope(envelope, { ...contextOf(path), path, metadata }, rule).then(
        (result) => {
          if (!result.ok) return call.sendStatus(statusFor(result.status))
          callers.set(metadata, result.auth)
          admit(metadata)
        },
        (error) => {
          call.sendStatus(INTERNAL)
          report(error)
        },
      )
    }
    const verified = new grpc.ServerInterceptingCall(call, { start: (next) => next({ onReceiveMetadata }) })
    if (!endAtExpiry || !(requestStream || responseStream)) return verified
    return endCallAtExpiry(verified, (metadata) => callers.get(metadata), now)
  }
}

/**
 * Returns the verified caller of a call, or `undefined` on a public path.
 *
 * @example
 * const sayHello = (call, done) => done(null, { message: `Hello, ${authOf(call)?.payload.sub}` })
 */
export function authOf(call: { readonly metadata: Metadata }): Auth | undefined {
  return callers.get(call.metadata)
}

function statusFor(httpStatus: number): { code: grpc.status; details: string } {
  if (httpStatus === 503) return UNAVAILABLE
  return httpStatus === 403 ? PERMISSION_DENIED : UNAUTHENTICATED
}

function readPaths(paths: unknown): string[] {
  const isValid = Array.isArray(paths) && paths.every((path) => /^\/[\w.]+\/\w+$/.test(path))
  return isValid
    ? [...paths]
    : option.wrong('publicPaths', 'must be a list of paths like /package.Service/Method')
}
