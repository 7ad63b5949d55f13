import type { Actx } from '@epop/core';
import type { CatToken, Connection } from '@epop/cwt';
import { type Action, type BaseAction } from './actions.ts';
import { type BinaryString, type Name } from './names.ts';
/** The action, namespace and track of a control message. */
export interface MoqtTarget {
    action: Action;
    /** The namespace's fields. Omit it for SETUP. */
    namespace?: readonly Name[];
    /** Omit it if the message names no track. It then counts as the empty name. */
    track?: Name;
}
/** A control message, with the credential that came with it. */
export interface MoqtRequest extends MoqtTarget {
    /** The Common Access Token as received: its bytes, or the bytes of its base64 text. */
    token: Uint8Array | undefined;
    /** The JWT or CWT proof as received. A token with `cnf` requires one. */
    proof?: string | Uint8Array;
    /** What the relay knows about the client, for tokens that restrict it. */
    connection?: Connection;
    /** Any object that identifies this connection. A single-use token is then valid for the whole connection. */
    session?: object;
}
/** A target that is within MOQT's limits, with its names as bytes. */
export interface Operation {
    action: BaseAction;
    namespace: readonly BinaryString[];
    track: BinaryString;
}
/** Returns `undefined` if the names violate MOQT §2.4.1. */
export declare function toOperation(action: BaseAction, { namespace, track }: MoqtTarget): Operation | undefined;
/**
 * The state of one call of `authorize`. The verifier receives it as the expected `actx`, and passes it to our
 * checks.
 */
export interface AuthorizeCall extends Actx {
    operation: Operation;
    request: MoqtRequest;
    /** It is set once the token has passed. */
    token?: CatToken;
}
export declare function createCall(type: string, operation: Operation, request: MoqtRequest): AuthorizeCall;
