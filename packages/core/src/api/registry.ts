import type { Scheme } from '../model/auth.ts'
import type { Emit } from '../model/events.ts'
import type { Policies } from '../pipeline/check.ts'

/** What another package may read of a verifier that it was given. Durations are in seconds. */
export interface VerifierSettings {
  schemes: readonly Scheme[]
  maxAge: number
  clockSkew: number
  cnonce: { required: boolean; step: number; metadata: Readonly<Record<string, unknown>> }
  now: () => number
  emit: Emit | undefined
}

/** Keeps each verifier's policies out of its public shape. */
export const policiesByVerifier: WeakMap<object, Policies> = new WeakMap()

/** The settings behind a verifier; nothing for any other value. */
export function settingsOf(verifier: object): VerifierSettings | undefined {
  const policies = policiesByVerifier.get(verifier)
  if (!policies) return undefined
  const { rule, proof, now, emit } = policies
  return {
    schemes: rule.schemes,
    maxAge: rule.maxAge,
    clockSkew: proof.clockSkew,
    cnonce: proof.cnonce,
    now,
    emit,
  }
}
