import type { Auth, EnvelopeContext, StrictRule, Verifier } from '@epop/core';
import type { Metadata, ServerInterceptor } from '@grpc/grpc-js';
/** The gRPC call, as a rule's functions receive it. */
export interface GrpcContext extends EnvelopeContext {
    /** The method's path, such as `/helloworld.Greeter/SayHello`. */
    path: string;
    metadata: Metadata;
}
/** The options of `serverInterceptor`. */
export interface ServerInterceptorOptions {
    rule?: StrictRule<GrpcContext>;
    /** Paths that need no credential, such as `/grpc.health.v1.Health/Check`. */
    publicPaths?: readonly string[];
    /** Ends a streaming call as UNAUTHENTICATED when its token expires. Default: false. */
    endAtExpiry?: boolean;
    /** Receives errors from the rule's `authorize`. The call then ends as INTERNAL. Default: `console.error`. */
    onError?: (error: unknown) => void;
}
/**
 * Makes a server interceptor that verifies each call's envelope before its handler starts.
 *
 * @example
 * new Server({ interceptors: [serverInterceptor(verifier, { rule: { scope: 'greet' } })] })
 */
export declare function serverInterceptor(verifier: Verifier, options?: ServerInterceptorOptions): ServerInterceptor;
/**
 * Returns the verified caller of a call, or `undefined` on a public path.
 *
 * @example
 * const sayHello = (call, done) => done(null, { message: `Hello, ${authOf(call)?.payload.sub}` })
 */
export declare function authOf(call: {
    readonly metadata: Metadata;
}): Auth | undefined;
