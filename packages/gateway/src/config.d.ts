import { type ObservingAdapter } from '@epop/core';
import { type AssertionSigner } from './assertion.ts';
import { type Environment } from './config-file.ts';
import type { ForwardedRequest } from './forwarded.ts';
import { type SharedStore } from './replay-store.ts';
import { type Route } from './routes.ts';
import { type Telemetry } from './telemetry.ts';
export interface Address {
    host: string;
    port: number;
}
export interface Config {
    listen: Address;
    admin: Address;
    proxy: (typeof PROXIES)[number];
    corsOrigins: readonly string[];
    routes: readonly Route[];
    adapter: ObservingAdapter<ForwardedRequest>;
    assertions: AssertionSigner | undefined;
    store: SharedStore | undefined;
    telemetry: Telemetry;
}
declare const PROXIES: readonly ['traefik', 'caddy', 'nginx'];
/** Reads and validates a configuration file. `writeLine` receives each line of the log. */
export declare function loadConfig(file: string, env: Environment, writeLine: (line: string) => void): Promise<Config>;
export {};
