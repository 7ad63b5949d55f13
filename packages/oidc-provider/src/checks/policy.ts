import type { ProofOptions } from '@epop/core'
import { option } from '@epop/core/internal/options'
import { PROOF_OPTIONS, type ProofPolicy, readProofPolicy } from '@epop/core/internal/steps'
import type { JsonObject } from '@epop/core/internal/util'

/** Whether clients must use EPOP. The issuer publishes this as `epop_supported` (EPOP §8.1). */
export type Posture = 'required' | 'recommended' | 'disabled'

/** The options of `createIssuerChecks`. */
export interface IssuerCheckOptions extends ProofOptions {
  /** Whether clients must use EPOP. Default: `recommended`, which also serves DPoP and Bearer clients. */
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

/** Returns the `epop_*` members of the discovery document (EPOP §8.1). */
export function metadataOf({ posture, keyRotation, cnonce }: IssuerPolicy): JsonObject {
  if (posture === 'disabled') return { epop_supported: posture }
  return {
    epop_supported: posture,
    epop_ntk_types_supported: ['jwt', 'opaque'],
    epop_key_rotation_supported: keyRotation,
    ...cnonce.metadata,
  }
}
