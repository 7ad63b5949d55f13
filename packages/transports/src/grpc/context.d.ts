import type { EnvelopeContext } from '@epop/core';
/**
 * Converts a path such as `/helloworld.Greeter/SayHello` to `rctx.res` and `rctx.method` (EPOP §6.2.2, Table
 * 2).
 */
export declare function contextOf(path: string): Pick<EnvelopeContext, 'res' | 'method'>;
