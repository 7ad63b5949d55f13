import { type Auth, type StrictRule, type Verifier } from '@epop/core';
import { settingsOf } from '@epop/core/internal/options';
type Settings = NonNullable<ReturnType<typeof settingsOf>>;
/** Returns a verifier's settings, and throws unless it accepts EPOP. */
export declare function epopSettings(verifier: Verifier): Settings;
/** Validates a verifier and a rule when a guard is created. */
export declare function prepareRule<Context>(verifier: Verifier, rule?: StrictRule<Context>): StrictRule<Context>;
/**
 * Returns the function that reports the application's own exceptions, for a protocol without an error
 * handler.
 */
export declare function errorReporter(onError: ((error: unknown) => void) | undefined): (error: unknown) => void;
/**
 * A cnonce must belong to the current time step or an adjacent one (EPOP §7.4), whatever `maxAge` allows. So
 * a consumer that expects delayed messages would refuse them. Timely messages still pass, so this only warns.
 */
export declare function warnIfCnonceLimitsMaxAge(verifier: Verifier, rule: Pick<StrictRule<never>, 'maxAge' | 'cnonce'>): void;
/**
 * Calls `end` when the caller's token expires, or at once if it already has. Returns a function that cancels
 * this.
 */
export declare function onTokenExpiry(auth: Auth, now: () => number, end: () => void): () => void;
export {};
