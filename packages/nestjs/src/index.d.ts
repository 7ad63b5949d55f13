export { type Auth, AuthError, NO_ID, type Rule } from '@epop/core';
export { Caller, Protect, Public } from './decorators.ts';
export { EPOP_VERIFIER, type EpopAsyncOptions, EpopModule } from './module.ts';
export { Observe } from './observers.ts';
export type { NestRequest } from './platform.ts';
