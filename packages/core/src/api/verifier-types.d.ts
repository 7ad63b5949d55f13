import type { HttpRequest } from '../http/request.ts';
import type { Auth } from '../model/auth.ts';
import type { Actx } from '../model/proof.ts';
import type { KeyProofResult, Result } from '../model/result.ts';
import type { NO_ID } from '../model/target.ts';
import type { Rule } from '../rule/rule.ts';
/** The values that an envelope's `rctx` must match, on a transport other than HTTP. */
export interface EnvelopeContext {
    res: string;
    method: string;
    /** This message's id, if the protocol has ids. Pass `NO_ID` for a message that has none. */
    id?: string | typeof NO_ID;
}
/** An access token and its generic DPoP proof, which may be a JWT or a CWT. */
export interface ProofCredential {
    token: string | Uint8Array;
    /** Without a proof, the token is treated as Bearer. It then passes only if it is unbound and `schemes` has Bearer. */
    proof?: string | Uint8Array;
    /** Any object that identifies the connection. A single-use token then stays valid on that connection only. */
    session?: object;
}
/** A generic DPoP proof that comes with no token, and the context that it must carry. */
export interface KeyProof {
    proof: string | Uint8Array;
    actx: Actx;
}
/** A rule without `optional` or `except`, so that every accepted request has a caller. */
export type StrictRule<Request> = Rule<Request> & {
    optional?: false;
    except?: undefined;
};
/** Accepts or refuses requests. A bad request gives a refused result, and a bad rule throws a `TypeError`. */
export interface Verifier {
    /** Verifies a Fetch `Request`, or `{ method, url, headers }` as Node gives them. */
    verifyRequest<R extends HttpRequest>(request: R, rule?: StrictRule<R>): Promise<Result>;
    verifyRequest<R extends HttpRequest>(request: R, rule?: Rule<R>): Promise<Result<Auth | undefined>>;
    /** Verifies an EPOP envelope from any other transport. The rule's functions receive `context`. */
    verifyEnvelope<C extends EnvelopeContext>(token: string, context: C, rule?: StrictRule<C>): Promise<Result>;
    /** Verifies a generic DPoP proof from any transport. The rule's functions receive `actx`. */
    verifyProof<C extends Actx>(credential: ProofCredential, actx: C, rule?: StrictRule<C>): Promise<Result>;
    /**
     * Applies a further rule to a caller that this verifier has accepted, for example in a GraphQL resolver. The proof
     * is not spent again. `undefined` gives a 401, and an object that this verifier did not return throws a `TypeError`.
     */
    authorize<R = unknown>(auth: Auth | undefined, rule: StrictRule<R>): Promise<Result>;
    authorize<R = unknown>(auth: Auth | undefined, rule: Rule<R>): Promise<Result<Auth | undefined>>;
    /**
     * Verifies a proof that comes with no token yet, and returns the `jkt` to bind a new token to. Anyone can
     * make such a proof, and it fills the replay store: call this only once you know the user.
     */
    verifyKeyProof(request: HttpRequest | KeyProof): Promise<KeyProofResult>;
    /**
     * Loads the keys of the listed issuers, for start-up and health checks. Rejects with the cause if it cannot.
     * With `replay: true`, the replay store must also accept an entry, which expires after a second.
     */
    ready(options?: {
        replay?: boolean;
    }): Promise<void>;
    /** Checks a rule now, and returns a frozen copy that the calls above need not check again. */
    prepare<const R extends Rule<never>>(rule: R): Readonly<R>;
}
