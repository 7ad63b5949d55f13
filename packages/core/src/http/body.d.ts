import type { DigestAlgorithm, HashedBody } from '../model/body.ts';
/**
 * The result for each body that a guard or `hashBodies` has begun to hash. A parser may take the bytes before
 * the next guard runs. A function returns `undefined` if the bytes are still there to be read.
 */
export declare const hashedBodies: WeakMap<object, (limit: number) => Promise<HashedBody> | undefined>;
/** Stops reading once it has more than `limit` bytes. The result of an earlier guard may be longer than that. */
export declare function hashBody(source: object, algorithms: DigestAlgorithm[], limit: number): Promise<HashedBody>;
/**
 * `hashBody` for an observer. It starts nothing once the request has gone on without it, and a later guard never
 * inherits its failure, since that guard may have a higher limit.
 */
export declare function hashObservedBody(source: object, algorithms: DigestAlgorithm[], limit: number, hasTimedOut: () => boolean): Promise<HashedBody>;
