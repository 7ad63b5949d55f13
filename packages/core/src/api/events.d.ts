import type { Emit } from '../model/result.ts';
import type { VerifierOptions } from './options.ts';
/** Sends events to `onEvent` and to the debug log. An exception in the listener never changes a verdict. */
export declare function readEmitter(options: VerifierOptions): Emit | undefined;
