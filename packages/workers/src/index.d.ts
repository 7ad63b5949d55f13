export { type ObjectState, ReplayObject } from './replay-object.ts';
export { durableReplayStore, type ReplayNamespace } from './replay-store.ts';
