import { type Algorithm } from '../model/algorithms.ts';
import { type PublicKey } from '../model/key.ts';
import { type JsonObject } from '../util/json.ts';
/** One member of an issuer's JWK Set. It is imported when a token first needs it. */
export declare class SigningKey {
    #private;
    readonly kid: string | undefined;
    /** The only issuer that this key signs for. Entra's tenants share one set, in which some keys name one. */
    readonly issuer: string | undefined;
    constructor(published: JsonObject);
    /** Whether the key's type and declared use allow this algorithm. It may still have a flaw. */
    fits(alg: Algorithm): boolean;
    /** Whether the key may sign for this `iss`. Entra signs v1 tokens with keys that name the tenant's v2 issuer. */
    signsFor(iss: string): boolean;
    /** The key, ready to verify an algorithm that it fits, or else a sentence that names its flaw. */
    load(alg: Algorithm): Promise<PublicKey | string>;
}
