import type { AuthorizationServer } from 'oauth4webapi';
export type Metadata = AuthorizationServer;
declare const ENDPOINTS: readonly ['authorization', 'pushed_authorization_request', 'token', 'revocation', 'userinfo'];
export type Endpoint = (typeof ENDPOINTS)[number];
export declare function supportsEpop({ epop_supported: support }: Metadata): boolean;
/** Whether the issuer announces key rotation (EPOP §8.1). */
export declare function supportsKeyRotation(metadata: Metadata): boolean;
/** EPOP §11.5. Only an issuer that is itself on plain HTTP may have HTTP endpoints, and only on loopback. */
export declare function checkEndpointsAreHttps(metadata: Metadata): void;
export declare function endpointUrl(metadata: Metadata, name: Endpoint): string;
/** Returns the `rctx` claim for a POST to one of the issuer's endpoints. */
export declare function rctxForPost(metadata: Metadata, name: Endpoint): {
    res: string;
    method: string;
};
export {};
