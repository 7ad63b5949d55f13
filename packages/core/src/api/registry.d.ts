import type { Scheme } from '../model/auth.ts';
import type { Emit } from '../model/result.ts';
import type { Policies } from '../pipeline/request-state.ts';
import type { RevocationCheck } from '../token/revocation.ts';
/** The settings of a verifier that our other packages may read. Durations are in seconds. */
export interface VerifierSettings {
    schemes: readonly Scheme[];
    maxAge: number;
    clockSkew: number;
    cnonce: {
        required: boolean;
        step: number;
        metadata: Readonly<Record<string, unknown>>;
    };
    now: () => number;
    emit: Emit | undefined;
    /** Asks `isRevoked` again about an accepted caller. It is unset without that option. */
    checkNotRevoked?: RevocationCheck | undefined;
}
/** Keeps each verifier's policies out of its public shape. */
export declare const policiesByVerifier: WeakMap<object, Policies>;
/** Returns a verifier's settings, or `undefined` if the value is not a verifier. */
export declare function settingsOf(verifier: object): VerifierSettings | undefined;
