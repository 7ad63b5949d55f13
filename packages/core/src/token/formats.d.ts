import type { Actx } from '../model/proof.ts';
import type { Target } from '../model/target.ts';
import type { AccessToken, RawToken, TokenFormat, TokenUse } from '../model/token.ts';
/** Step 5 for `tokenFormats`. Several may read the same encoding, each with the keys of one issuer. */
export declare function verifyInFormats(raw: RawToken, describeUse: () => TokenUse, formats: readonly TokenFormat[]): Promise<AccessToken | undefined>;
/** Describes the request to a token format. */
export declare function describeUse(target: Target, actx: Actx | undefined, audience: readonly string[], now: number): TokenUse;
