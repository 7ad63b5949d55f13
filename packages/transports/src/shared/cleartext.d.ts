/** Takes a host name, or an IP address with or without brackets. */
export declare function isLoopback(host: string): boolean;
export declare function warnAboutCleartext(protocol: string, host: string): void;
