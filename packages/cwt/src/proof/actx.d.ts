import type { Actx, ContextType } from '@epop/core';
import type { ContextTypes } from '@epop/core/internal/formats';
import { type LabelMap } from '../cbor/type-checks.ts';
export declare const PROOF_TYPE = "dpop-proof+cwt";
/** A field that has no integer key is written under its name. */
export declare function writeContext(actx: Actx, cwtKeys: ContextType['cwtKeys']): LabelMap;
export declare function readContext(context: unknown, types: ContextTypes): Actx;
