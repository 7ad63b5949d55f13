/** The authorization context of a generic DPoP proof: a registered type, and that type's fields. */
export interface Actx {
  type: string
  [field: string]: unknown
}

/**
 * A kind of `actx` that the verifier accepts.
 *
 * @example
 * createVerifier({ issuer, audience, contextTypes: [{ type: 'queue', cwtKeys: { action: 1, queue: 2 } }] })
 */
export interface ContextType {
  type: string
  /** Whether a proof's context is the expected one. Default: the same fields with the same values. */
  matches?(received: Actx, expected: Actx): boolean
  /** Each field's integer key in a CWT proof. Key 0 is the type. */
  cwtKeys?: Readonly<Record<string, number>>
}

export type ContextTypes = ReadonlyMap<string, ContextType>

export function isActx(value: unknown): value is Actx {
  return (
    typeof value === 'object' && !Array.isArray(value) && typeof (value as Actx | null)?.type === 'string'
  )
}
