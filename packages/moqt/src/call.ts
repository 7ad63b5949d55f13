import type { Actx } from '@epop/core'
import type { CatToken } from '@epop/cwt'
import type { MoqtRequest, Operation } from './operation.ts'

/** One call of `authorize`. The verifier takes it as the expected context, and hands it to our checks. */
export interface Call extends Actx {
  operation: Operation
  request: MoqtRequest
  /** Set once the token has passed. */
  token?: CatToken
}

export function createCall(type: string, operation: Operation, request: MoqtRequest): Call {
  // The verifier prints the expected context when it explains a refusal, and the request holds the token.
  return { type, operation, request, toJSON: () => ({ type, ...operation }) }
}
