export declare function environmentVariable(variable: string): string | undefined;
export declare function isOnWorkers(): boolean;
/** Names the platform, for a warning, if it runs several instances of an application. */
export declare function multiInstancePlatform(): string | undefined;
export declare function isUnderTest(): boolean;
