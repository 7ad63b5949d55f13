/**
 * Whether every supported framework gives a handler the same values for two query strings. Gateways decode a
 * query, re-encode it and group its parameters by name. They may drop empty parameters, but never add any.
 */
export declare function isSameQuery(signed: string, requested: string): boolean;
