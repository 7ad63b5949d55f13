import type { Config } from './config.ts';
export interface RunningGateway {
    /** The URL that the proxy asks. */
    listen: string;
    admin: string;
    /** Stops listening, finishes the checks in flight, and closes the store. */
    stop(): Promise<void>;
}
export declare function startGateway(config: Config): Promise<RunningGateway>;
