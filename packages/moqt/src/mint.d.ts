import { type CatClaims, type MintOptions } from '@epop/cwt';
import type { Revision } from './actions.ts';
import { type MoqtFieldScope, type MoqtScope } from './write-scopes.ts';
/** The claims of a token for MOQT. */
export interface MoqtClaims extends CatClaims {
    moqt?: readonly (MoqtScope | MoqtFieldScope)[];
    /** How often a relay must revalidate the token for an ongoing stream, in seconds. */
    moqtReval?: number;
}
/** Options for `mintMoqtToken`. */
export interface MoqtMintOptions extends MintOptions {
    /**
     * The draft whose format the `moqt` claim has: c4m-00, -01 or -02. Default: the earliest that can express the
     * scopes.
     */
    revision?: Revision;
}
/**
 * Mints a Common Access Token with the MOQT claims of draft-ietf-moq-c4m.
 *
 * @example
 * const scope = { actions: ['PUBLISH'], namespace: ['live', 'room1'], track: { prefix: '/bob' } } as const
 * const token = await mintMoqtToken({ exp, cnf: { jkt }, moqt: [scope] }, { key })
 */
export declare function mintMoqtToken(claims: MoqtClaims, options: MoqtMintOptions): Promise<Uint8Array>;
