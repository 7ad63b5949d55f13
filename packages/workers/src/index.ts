export { type ObjectState, ReplayObject } from './object.ts'
export { durableReplayStore, type ReplayNamespace } from './store.ts'
