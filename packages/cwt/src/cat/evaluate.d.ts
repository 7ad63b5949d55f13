import { type LabelMap } from '../cbor/type-checks.ts';
import { type Evaluation } from './restrictions.ts';
/** Refuses unless every claim holds for this request. Every branch is evaluated, so their order does not matter. */
export declare function checkClaims(claims: LabelMap, evaluation: Evaluation): Promise<void>;
