import type { Cluster, Redis } from 'ioredis';
import { type Driver } from './driver.ts';
/** For a standalone or Sentinel client. Each duplicate asks the sentinels for the master by itself. */
export declare function ioredisDriver(client: Redis, onReady: () => void): Driver;
/** Duplicates the Cluster's client of each master, since the Cluster cannot pipeline keys of several slots. */
export declare function ioredisClusterDriver(cluster: Cluster, onReady: () => void): Driver;
