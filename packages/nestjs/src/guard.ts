import { type CanActivate, type ExecutionContext, Inject } from '@nestjs/common'
import { EpopGate } from './gate.ts'

/** Nest makes one of these for each module that uses it. They share the application's `EpopGate`. */
export class EpopGuard implements CanActivate {
  readonly #gate: EpopGate

  constructor(gate: EpopGate) {
    this.#gate = gate
  }

  async canActivate(context: ExecutionContext): Promise<boolean> {
    await this.#gate.admit(context)
    return true
  }
}

// Decorators are called, not written, so that the package builds without a compiler flag.
Inject(EpopGate)(EpopGuard, undefined, 0)
