export type { PostgresPool } from './connection.ts';
export { type PostgresReplayStoreOptions, postgresReplayStore } from './store.ts';
