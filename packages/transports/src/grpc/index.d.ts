export type { SignerOptions, WithCredentials } from '../shared/signer.ts';
export { clientInterceptor } from './client.ts';
export { authOf, type GrpcContext, type ServerInterceptorOptions, serverInterceptor } from './server.ts';
