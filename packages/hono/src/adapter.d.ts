import { type AdapterOptions, type AuthSource, type ObservingAdapter } from '@epop/core';
import type { Context } from 'hono';
/** Supplies core's adapter, which is created either at once or at the first request. */
export interface AdapterProvider {
    /** Throws if the adapter has not been created yet. */
    adapter(): ObservingAdapter<Context>;
    /** Calls `build` once, as soon as the adapter exists. The returned function gives its result. */
    whenReady<T>(build: (adapter: ObservingAdapter<Context>) => T): (c: Context) => T | Promise<T>;
}
export declare function eagerAdapter(source: AuthSource, options?: AdapterOptions): AdapterProvider;
export declare function lazyAdapter(read: (c: Context) => AuthSource | Promise<AuthSource>, options?: AdapterOptions): AdapterProvider;
