import type { Algorithm } from '../model/algorithms.ts';
import type { Scheme } from '../model/auth.ts';
import type { JsonObject } from '../util/json.ts';
import type { PublicUrls } from './public-url.ts';
/** The settings for reading HTTP requests and for writing challenges and metadata. */
export interface HttpPolicy {
    publicUrls: PublicUrls | undefined;
    /** The prefix that a gateway adds to each path, without a trailing slash. It is empty if there is none. */
    localPrefix: string;
    /** The header that holds the credential, in lower case. */
    authorizationHeader: string;
    /** Whether a gateway decodes each path before we see it. */
    decodedPaths: boolean;
    /** The proof algorithms that DPoP challenges list. */
    algorithms: readonly Algorithm[];
    /** The metadata document (RFC 9728 §2) for these schemes, or else for all of the verifier's. */
    describe(schemes?: readonly Scheme[]): JsonObject;
    /** The resources that rules name, each with the fixed scopes and the schemes of all its rules. */
    resources: Map<string, {
        scopes: readonly string[];
        schemes: readonly Scheme[];
    }>;
}
