export type { ReplayStore } from './replay/store.ts'
