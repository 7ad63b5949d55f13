import type { Actx } from '@epop/core'
import type { CatToken, Connection } from '@epop/cwt'
import { type Action, type BaseAction, isSetup } from './actions.ts'
import { type Binary, isName, MAX_FIELDS, MAX_NAME_BYTES, type Name, toBinary } from './names.ts'

/** What a control message asks for. */
export interface MoqtTarget {
  action: Action
  /** The namespace's fields. Left out for SETUP. */
  namespace?: readonly Name[]
  /** Left out where the message names no track, which counts as the empty name. */
  track?: Name
}

/** A control message, with the credential that came with it. */
export interface MoqtRequest extends MoqtTarget {
  /** The Common Access Token as it came: its bytes, or the bytes of its base64. */
  token: Uint8Array | undefined
  /** For a token with `cnf`: a JWT or a CWT, as it came. */
  proof?: string | Uint8Array
  /** What the relay knows of the client, for tokens that restrict it. */
  connection?: Connection
  /** Any object that stands for this one connection. A single-use token is then good for all of it. */
  session?: object
}

/** A target that is within MOQT's limits, with its names as bytes. */
export interface Operation {
  action: BaseAction
  namespace: readonly Binary[]
  track: Binary
}

/** Nothing if the names break MOQT §2.4.1. */
export function toOperation(
  action: BaseAction,
  { namespace = [], track = '' }: MoqtTarget,
): Operation | undefined {
  if (!Array.isArray(namespace) || namespace.length > MAX_FIELDS) return undefined
  const isPrefix = action === 'SUBSCRIBE_NAMESPACE' || action === 'SUBSCRIBE_TRACKS'
  if (namespace.length === 0 && !isSetup(action) && !isPrefix) return undefined
  const names: unknown[] = [...namespace, track]
  // Once before the names are copied, and again because text grows as UTF-8.
  if (!names.every(isName) || sizeOf(names) > MAX_NAME_BYTES) return undefined
  const operation = { action, namespace: namespace.map(toBinary), track: toBinary(track) }
  return sizeOf([...operation.namespace, operation.track]) <= MAX_NAME_BYTES ? operation : undefined
}

function sizeOf(names: readonly Name[]): number {
  return names.reduce((sum, name) => sum + name.length, 0)
}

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
