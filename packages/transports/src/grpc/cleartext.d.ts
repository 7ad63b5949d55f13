import type { InterceptingCall } from '@grpc/grpc-js';
type Call = Pick<InterceptingCall, 'getPeer'> & Partial<Pick<InterceptingCall, 'getAuthContext'>>;
/**
 * Returns a function that warns about the first call that went beyond loopback without verified TLS.
 * grpc-js tells this only once the call has been sent, and only since version 1.14.
 */
export declare function cleartextWarner(): (call: Call) => void;
export {};
