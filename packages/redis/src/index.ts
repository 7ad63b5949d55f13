export type { RedisReplayStoreOptions } from './options.ts'
export { redisReplayStore } from './store.ts'
