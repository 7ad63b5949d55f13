import { type Awaitable } from '@epop/core/internal/util';
import type { Jwk } from '../cose/cose-key.ts';
import { type VerificationKey } from '../cose/verification-key.ts';
import type { ExpectedParties } from '../cwt/claims.ts';
import { type Labels } from '../labels.ts';
/** What the server knows about the client. A claim that needs a missing member refuses the request. */
export interface Connection {
    /** For `catnip`. */
    ip?: string;
    asn?: number;
    /** For `catalpn`: the protocol that TLS negotiated. */
    alpn?: string;
    /** The URL for `catu`, without the token. Over HTTP, `url`, `method` and `header` come from the request. */
    url?: string;
    /** For `catm`. */
    method?: string;
    /** For `cath`: a header's value by its lower-case name. */
    header?(name: string): string | null | undefined;
}
/** The second argument of a `ClaimCheck`. */
export interface CheckContext<Request> {
    request: Request;
    /** The current time in milliseconds. */
    now: number;
    /** Whether the claim is inside `or`, `nor` or `and`. */
    nested: boolean;
}
/**
 * Your own check of whether a claim holds. If it throws or does not return a boolean, the claim cannot be evaluated
 * and the request is refused.
 */
export type ClaimCheck<Request = unknown> = (value: unknown, context: CheckContext<Request>) => Awaitable<boolean | undefined>;
/** The validated options of `catFormat`. */
export interface CatPolicy {
    issuers: ExpectedParties['issuers'];
    labels: Labels;
    checks: ReadonlyMap<unknown, ClaimCheck<never>>;
    grantedBy: number | undefined;
    connection: ((request: never) => Connection | undefined) | undefined;
}
/** Options for `catFormat`. `Request` is the type of request that the verifier's rules receive. */
export interface CatOptions<Request = unknown> {
    /** The trusted keys, each with an `alg`. To rotate them, pass a function that returns the current ones. */
    keys: readonly Jwk[] | (() => readonly Jwk[]);
    /**
     * If given, `iss` must be one of these. Any key can sign for any of them, so use one format for each issuer to
     * keep them apart.
     */
    issuer?: string | readonly string[];
    labels?: Partial<Labels>;
    /**
     * Your own checks, by label. A check decides a claim that cannot be evaluated otherwise, and can refuse any
     * other.
     */
    checks?: Readonly<Record<number, ClaimCheck<Request>>>;
    /** The label of one of `checks` that must hold outside any `nor`. A token without it allows nothing. */
    grantedBy?: number;
    /** Returns what you know about the client, for `catnip` and `catalpn`. */
    connection?: (request: Request) => Connection | undefined;
}
export declare function copyOptions<Request>(options: CatOptions<Request>): CatOptions<Request>;
export declare function readPolicy(options: CatOptions<never>): CatPolicy;
/** Validates the keys now, and returns a function that gives the current ones. */
export declare function readKeySource(keys: CatOptions['keys']): () => readonly VerificationKey[];
