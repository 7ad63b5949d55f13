import type { ReplayStore } from '@epop/core';
import { type RedisReplayStoreOptions } from './options.ts';
/**
 * A client of ioredis, iovalkey or node-redis: standalone, Sentinel or Cluster. It is described by its
 * shape, so that only the library that you use need be installed.
 */
export type RedisClient = {
    sendCommand(...args: never[]): unknown;
} & ({
    readonly status: string;
} | {
    readonly isOpen: boolean;
});
/**
 * A replay store in Redis (standalone, Sentinel or Cluster) for all instances of an API to share.
 * Each proof is one atomic `SET <prefix><key> 1 NX PX <ttl>`. When Redis cannot give a sure answer
 * in time the claim throws, and the request gets 503.
 *
 * @param client Your ioredis 5 or 6, iovalkey, or node-redis 5 or 6 client. The store opens connections of
 *   its own with that client's settings, and closes them when you close the client.
 *
 * @example
 * const auth = createAuth({ issuer, audience, publicUrl, replay: redisReplayStore(new Redis(url)) })
 */
export declare function redisReplayStore(client: RedisClient, options?: RedisReplayStoreOptions): ReplayStore;
