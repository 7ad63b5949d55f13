export type { RedisReplayStoreOptions } from './options.ts';
export { type RedisClient, redisReplayStore } from './store.ts';
