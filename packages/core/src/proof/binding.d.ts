import type { ContextTypes, Proof, ProofTime } from '../model/proof.ts';
import type { Expected } from '../model/target.ts';
/** Step 3 for an envelope (EPOP §5 step 7): the required members are present, and every member matches. */
export declare function checkRctx({ rctx }: Proof, expected: Expected): void;
/** Step 3 for DPoP: `htu` and `htm` (RFC 9449 §4.3), `actx`, or both if a generic proof has both. */
export declare function checkDpopBinding({ rctx, actx }: Proof, expected: Expected, types: ContextTypes): void;
/** Step 3: `now - maxAge <= time <= now + clockSkew`. The comparisons are written so that NaN is refused. */
export declare function checkFresh(time: ProofTime, now: number, maxAge: number, clockSkew: number): void;
