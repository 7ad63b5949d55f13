import type { HttpRequest } from '../http/request.ts';
import type { PreparedRule } from '../rule/prepare.ts';
import { type Policies } from './request-state.ts';
/** Builds a function that emits one `observed` event for a request. Its promise never rejects. */
export declare function createObserver<Native extends object>(toRequest: (native: Native) => HttpRequest, rule: PreparedRule, policies: Policies): (native: Native) => Promise<void>;
