import { type CanActivate, type ExecutionContext, Inject } from '@nestjs/common'
import { EpopGate } from './gate.ts'

const admitted = new WeakSet<ExecutionContext>()

/** Nest makes one of these for each module that uses it. They share the application's `EpopGate`. */
export class EpopGuard implements CanActivate {
  readonly #gate: EpopGate

  constructor(gate: EpopGate) {
    this.#gate = gate
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    await this.#gate.admit(context)
    admitted.add(context)
    return true
  }
}

// Decorators are called, not written, so that the package builds without a compiler flag.
Inject(EpopGate)(EpopGuard, undefined, 0)

/**
 * Refuses a call that `EpopGuard` has not admitted. Nest silently skips a guard class on a provider that comes
 * from `useFactory` or `useValue`, so without `EpopModule` only a guard that is an object would run there.
 */
export const requireEpopGuard: CanActivate = {
  canActivate(context) {
    if (admitted.has(context)) return true
    throw new TypeError('epop: "@Protect" needs EpopModule, which this application does not import')
  },
}
