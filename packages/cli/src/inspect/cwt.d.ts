import type { VerifierOptions } from '@epop/core';
import { type JsonObject } from '@epop/core/internal/util';
/** Decodes a CAT or CWT proof into the shape of a JWT, with names in place of the known labels. */
export declare function readCwt(text: string): {
    header: JsonObject;
    claims?: JsonObject;
} | undefined;
/** Returns the verifier options for CATs that `issuer` protects with these keys. */
export declare function catOptions(keys: unknown[], issuer: string | undefined): VerifierOptions;
