import { type Actx, type ContextType, type ContextTypes } from '../model/proof.ts';
export declare function readContextTypes(types?: readonly ContextType[]): ContextTypes;
export declare function readActx(value: unknown): Actx | undefined;
/** Step 3 for a generic proof: a known type, the expected type, and the expected fields. */
export declare function checkContext(received: Actx | undefined, expected: Actx | undefined, types: ContextTypes): void;
