import type { RedisClientType, RedisClusterType, RedisSentinelType } from 'redis';
import { type Driver } from './driver.ts';
/** For `createClient()`. */
export declare function nodeRedisDriver(client: RedisClientType, onReady: () => void): Driver;
/** For `createSentinel()`, which follows failovers. The store connects to the master that it names. */
export declare function nodeRedisSentinelDriver(sentinel: RedisSentinelType, onReady: () => void): Driver;
/**
 * For `createCluster()`. The store starts from the client's slot map and then keeps its own, because a
 * reload that is under way when the application closes the client would reopen the client's connections.
 */
export declare function nodeRedisClusterDriver(cluster: RedisClusterType, onReady: () => void): Driver;
