/** The grant type of EPOP's code exchange, for a client's `grant_types`. */
export declare const CODE_GRANT = "urn:ietf:params:oauth:grant-type:epop_code_grant";
/** The grant type of EPOP's refresh and key rotation, for a client's `grant_types`. */
export declare const REFRESH_GRANT = "urn:ietf:params:oauth:grant-type:epop_refresh_token";
/** The grant type of token exchange, for a client's `grant_types`. */
export declare const EXCHANGE_GRANT = "urn:ietf:params:oauth:grant-type:token-exchange";
export declare const EPOP_GRANTS: readonly unknown[];
