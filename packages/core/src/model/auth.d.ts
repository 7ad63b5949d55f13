import type { Actx, Rctx } from './proof.ts';
import type { TokenPayload } from './token.ts';
export declare const SCHEMES: readonly ['EPOP', 'DPoP', 'Bearer'];
/** An HTTP authentication scheme. */
export type Scheme = (typeof SCHEMES)[number];
/**
 * The verified caller. Logging, spreading or serialising it leaves the token out.
 *
 * @example
 * app.get('/me', auth.protect(), (req, res) => res.json({ user: req.auth?.payload.sub }))
 */
export interface Auth {
    scheme: Scheme;
    /** The access token. A binary token is given as base64url. */
    readonly token: string;
    /** The token's claims, frozen. */
    payload: TokenPayload;
    scopes: string[];
    clientId: string | undefined;
    /** The token's `exp`, in seconds. Only an introspected token or a CAT can lack one. */
    expiresAt: number | undefined;
    /** The thumbprint of the caller's key. Unset for Bearer. */
    jkt: string | undefined;
    /** For DPoP, `rctx` holds `htu` as `res` and `htm` as `method`. Unset for Bearer. */
    proof: {
        jti: string;
        iat: number;
        rctx: Rctx | undefined;
        actx?: Actx;
    } | undefined;
}
