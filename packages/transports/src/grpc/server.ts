import type { Auth, EnvelopeContext, StrictRule, Verifier } from '@epop/core'
import { option } from '@epop/core/internal/options'
import type { Metadata, ServerInterceptor } from '@grpc/grpc-js'
import * as grpc from '@grpc/grpc-js'
import { envelopeAfterScheme } from '../shared/envelope.ts'
import { epopSettings, errorReporter, prepareRule } from '../shared/rule.ts'
import { contextOf } from './context.ts'
import { endingAtExpiry } from './expiry.ts'

/** What a rule's functions receive. */
export interface GrpcContext extends EnvelopeContext {
  /** Such as `/helloworld.Greeter/SayHello`. */
  path: string
  metadata: Metadata
}

/** What calls must satisfy. */
export interface ServerInterceptorOptions {
  rule?: StrictRule<GrpcContext>
  /** Paths that need no credential, such as `/grpc.health.v1.Health/Check`. */
  publicPaths?: readonly string[]
  /** Ends a streaming call as UNAUTHENTICATED when its token expires. Default: false. */
  endAtExpiry?: boolean
  /** Gets what the rule's `authorize` throws; the call ends as INTERNAL. Default: `console.error`. */
  onError?: (error: unknown) => void
}

// EPOP §5.1: fixed texts, which name no step.
const REFUSED = { code: grpc.status.UNAUTHENTICATED, details: 'The credential is not valid' }
const FORBIDDEN = { code: grpc.status.PERMISSION_DENIED, details: 'The call is not allowed' }
const OUTAGE = { code: grpc.status.UNAVAILABLE, details: 'The credential cannot be checked right now' }
const FAULT = { code: grpc.status.INTERNAL, details: 'Internal error' }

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
          call.sendStatus(FAULT)
          report(error)
        },
      )
    }
    const verified = new grpc.ServerInterceptingCall(call, { start: (next) => next({ onReceiveMetadata }) })
    if (!endAtExpiry || !(requestStream || responseStream)) return verified
    return endingAtExpiry(verified, (metadata) => callers.get(metadata), now)
  }
}

/**
 * The verified caller of a call. Unset on a public path.
 *
 * @example
 * const sayHello = (call, done) => done(null, { message: `Hello, ${authOf(call)?.payload.sub}` })
 */
export function authOf(call: { readonly metadata: Metadata }): Auth | undefined {
  return callers.get(call.metadata)
}

function statusFor(httpStatus: number): { code: grpc.status; details: string } {
  if (httpStatus === 503) return OUTAGE
  return httpStatus === 403 ? FORBIDDEN : REFUSED
}

function readPaths(paths: unknown): string[] {
  const isValid = Array.isArray(paths) && paths.every((path) => /^\/[\w.]+\/\w+$/.test(path))
  return isValid
    ? [...paths]
    : option.wrong('publicPaths', 'must be a list of paths like /package.Service/Method')
}
