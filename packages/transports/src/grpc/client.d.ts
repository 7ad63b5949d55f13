import { type Interceptor } from '@grpc/grpc-js';
import { type SignerOptions, type WithCredentials } from '../shared/signer.ts';
/**
 * Makes a client interceptor that sends a fresh envelope with each call, unary or streaming.
 *
 * @example
 * const greeter = new Greeter(address, tls, { interceptors: [clientInterceptor({ credentials })] })
 */
export declare function clientInterceptor(options: SignerOptions | WithCredentials<SignerOptions>): Interceptor;
