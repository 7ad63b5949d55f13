import type { ProofOptions } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { PROOF_OPTIONS, type ProofPolicy, readProofPolicy } from '@epop/core/internal/steps'
import type { JsonObject } from '@epop/core/internal/util'

/** What an issuer publishes as `epop_supported` (EPOP §8.1). */
export type Posture = 'required' | 'recommended' | 'disabled'

/** How an issuer judges envelopes. */
export interface IssuerCheckOptions extends ProofOptions {
  /** Default: `recommended`, which serves other clients too. */
  posture?: Posture
  /** `false` refuses key rotation, and says so in the metadata. */
  keyRotation?: boolean
}

export interface IssuerPolicy extends ProofPolicy {
  posture: Posture
  keyRotation: boolean
}

export const CHECK_OPTIONS: readonly (keyof IssuerCheckOptions)[] = [
  'posture',
  'keyRotation',
  ...PROOF_OPTIONS,
]

export function readIssuerPolicy(options: IssuerCheckOptions): IssuerPolicy {
  const { posture = 'recommended', keyRotation = true } = options
  return {
    ...readProofPolicy(options),
    posture: option.oneOf(posture, 'posture', ['required', 'recommended', 'disabled']),
    keyRotation: option.flag(keyRotation, 'keyRotation'),
  }
}

/** EPOP §8.1. */
export function metadataOf({ posture, keyRotation, cnonce }: IssuerPolicy): JsonObject {
  if (posture === 'disabled') return { epop_supported: posture }
  return {
    epop_supported: posture,
    epop_ntk_types_supported: ['jwt', 'opaque'],
    epop_key_rotation_supported: keyRotation,
    ...cnonce.metadata,
  }
}
