/**
 * The injection token of the `Verifier` behind the guards. A test can override it.
 *
 * @example
 * constructor(@Inject(EPOP_VERIFIER) private readonly verifier: Verifier) {}
 */
export const EPOP_VERIFIER: unique symbol = Symbol.for('epop.verifier')
