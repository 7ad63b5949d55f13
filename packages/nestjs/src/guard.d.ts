import { type Adapter, type ObservingAdapter, type Rule, type Verifier } from '@epop/core';
import { type CanActivate, type ExecutionContext } from '@nestjs/common';
import type { HttpAdapterHost } from '@nestjs/core';
import { type NestRequest } from './platform.ts';
type Guard = ReturnType<Adapter<NestRequest>['guard']>;
type Observer = ReturnType<ObservingAdapter<NestRequest>['observer']>;
/** Applies the rules of one application's handlers. */
export declare class EpopGate {
    #private;
    readonly adapter: Adapter<NestRequest>;
    constructor(verifier: Verifier, host: HttpAdapterHost);
    /** Throws if the rule is invalid. */
    guardFor(rule: Rule<never>): Guard;
    /** Throws if the rule is invalid. It is static because the released type of a gate cannot gain a member. */
    static observerFor(gate: EpopGate, rule: Rule<never>): Observer;
    /** Resolves if the handler may be called. */
    admit(context: ExecutionContext): Promise<void>;
}
/** Nest creates one guard for each module that uses it. They all share the application's `EpopGate`. */
export declare class EpopGuard implements CanActivate {
    #private;
    constructor(gate: EpopGate);
    canActivate(context: ExecutionContext): Promise<boolean>;
}
/**
 * Refuses a call that `EpopGuard` has not admitted. Nest silently skips a guard class on a provider that comes
 * from `useFactory` or `useValue`, so without `EpopModule` only a guard that is an object would run there.
 */
export declare const requireEpopGuard: CanActivate;
export {};
