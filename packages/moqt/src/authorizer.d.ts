import { type Connection } from '@epop/cwt';
import { type MoqtRequest } from './operation.ts';
import { type MoqtIssuersOptions, type MoqtOptions } from './options.ts';
import { type Denied, type Granted } from './result.ts';
import { type Watch } from './watch.ts';
/** Authorizes the control messages that a relay receives. */
export interface MoqtAuthorizer {
    /** Decides whether a control message is allowed. Invalid input gives a refusal, never an exception. */
    authorize(request: MoqtRequest): Promise<Granted | Denied>;
    /**
     * Revalidates a grant's token for as long as its stream lasts. Pass `connection` if the client's details can
     * change.
     */
    watch(granted: Granted, options?: {
        connection?: () => Connection;
    }): Watch;
}
/**
 * Creates the authorizer of a MOQT relay. An invalid or misspelt option throws a `TypeError` that names it.
 *
 * @example
 * const relay = createMoqtAuthorizer({ keys })
 * const result = await relay.authorize({ token, proof, action: 'PUBLISH', namespace: ['example.com'], track: '/bob' })
 * if (!result.ok) sendError(result.code)
 */
export declare function createMoqtAuthorizer(options: MoqtOptions | MoqtIssuersOptions): MoqtAuthorizer;
